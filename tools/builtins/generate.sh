#!/bin/sh
# Dumps every runtime and rewrites the tables. Needs Debian 12, root, npm and Python 3.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
dumps=$(mktemp -d)
trap 'rm -rf "$dumps"' EXIT
cd "$dumps"

extensions='cli amqp apcu ast bcmath bz2 curl dba ds enchant gd gearman gmp gnupg igbinary imagick imap interbase intl
  ldap mailparse mbstring mcrypt memcache memcached mongodb msgpack mysql oauth odbc opcache pcov pgsql pspell readline
  redis snmp soap sqlite3 ssh2 tidy uopz uuid xdebug xml xmlrpc xsl yaml zip zmq'
# shellcheck disable=SC2046,SC2086
apt-get install -y --no-install-recommends $(printf 'php8.2-%s ' $extensions)
php8.2 "$here/dump.php" > native-8.2.json

npm install --prefix . @php-wasm/cli@3.1.56
for version in 7.4 8.0 8.1 8.2 8.3 8.4 8.5; do
  node "$here/run-wasm.mjs" "$version" "$here/dump.php" "wasm-$version.json"
done

python3 -B "$here/generate.py" "$dumps"
