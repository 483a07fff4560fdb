#!/bin/sh
# Usage: generate.sh [FOLDER]
# Dumps every runtime and rewrites the tables. Needs Debian 12, root, npm and Python 3.
# The dumps stay in FOLDER if one is given, so that generate.py can be run on them again.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
dumps=${1:-$(mktemp -d)}
[ $# -gt 0 ] || trap 'rm -rf "$dumps"' EXIT
mkdir -p "$dumps"
cd "$dumps"

install() {
  # shellcheck disable=SC2046
  apt-get install -y --no-install-recommends $(printf 'php8.2-%s ' "$@")
}

apt-get update
# gmagick cannot be installed beside imagick, so it gets a dump of its own.
install cli gmagick
php8.2 "$here/dump.php" gmagick > native-gmagick.json
install amqp apcu ast bcmath bz2 curl dba ds enchant gd gearman gmp gnupg igbinary imagick imap interbase intl ldap \
  mailparse mbstring mcrypt memcache memcached mongodb msgpack mysql oauth odbc opcache pcov pgsql pspell readline redis \
  rrd snmp soap solr sqlite3 ssh2 stomp sybase tidy uopz uploadprogress uuid xdebug xml xmlrpc xsl yaml zip zmq
php8.2 "$here/dump.php" > native-main.json

npm install --prefix . --loglevel error @php-wasm/cli@3.1.56
for version in 7.4 8.0 8.1 8.2 8.3 8.4 8.5; do
  node "$here/run-wasm.mjs" "$version" "$here/dump.php" "wasm-$version.json"
done

python3 -B "$here/generate.py" .
