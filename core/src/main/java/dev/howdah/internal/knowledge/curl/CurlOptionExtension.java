package dev.howdah.internal.knowledge.curl;

import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value that {@code curl_setopt} takes for each option. */
final class CurlOptionExtension extends NamedFunctions implements ParameterTypeExtension {
  private static final String SWITCHES =
      """
      AUTOREFERER COOKIESESSION CERTINFO CONNECT_ONLY CRLF DISALLOW_USERNAME_IN_URL DNS_SHUFFLE_ADDRESSES DNS_USE_GLOBAL_CACHE \
      FAILONERROR FILETIME FOLLOWLOCATION FORBID_REUSE FRESH_CONNECT FTP_USE_EPRT FTP_USE_EPSV FTP_CREATE_MISSING_DIRS FTPAPPEND \
      FTPLISTONLY HAPROXYPROTOCOL HEADER HTTP09_ALLOWED HTTPGET HTTPPROXYTUNNEL HTTP_CONTENT_DECODING KEEP_SENDING_ON_ERROR NETRC \
      NOBODY NOPROGRESS NOSIGNAL PATH_AS_IS PIPEWAIT POST PUT RETURNTRANSFER SASL_IR SSH_COMPRESSION SSL_ENABLE_ALPN SSL_ENABLE_NPN \
      SSL_FALSESTART SSL_VERIFYPEER SSL_VERIFYSTATUS PROXY_SSL_VERIFYPEER SUPPRESS_CONNECT_HEADERS TCP_FASTOPEN TCP_NODELAY \
      TFTP_NO_OPTIONS TRANSFERTEXT UNRESTRICTED_AUTH UPLOAD VERBOSE""";

  private static final String NUMBERS =
      """
      BUFFERSIZE CONNECTTIMEOUT CONNECTTIMEOUT_MS DNS_CACHE_TIMEOUT EXPECT_100_TIMEOUT_MS FTPSSLAUTH FTP_FILEMETHOD \
      HAPPY_EYEBALLS_TIMEOUT_MS HEADEROPT HTTP_VERSION HTTPAUTH INFILESIZE IPRESOLVE LOW_SPEED_LIMIT LOW_SPEED_TIME MAXCONNECTS \
      MAXREDIRS MAX_RECV_SPEED_LARGE MAX_SEND_SPEED_LARGE PORT POSTREDIR PROTOCOLS PROXYAUTH PROXYPORT PROXYTYPE PROXY_SSL_OPTIONS \
      PROXY_SSLVERSION REDIR_PROTOCOLS RESUME_FROM SOCKS5_AUTH SSH_AUTH_TYPES SSL_OPTIONS SSLVERSION STREAM_WEIGHT TCP_KEEPALIVE \
      TCP_KEEPIDLE TCP_KEEPINTVL TIMECONDITION TIMEOUT TIMEOUT_MS TIMEVALUE TIMEVALUE_LARGE""";

  private static final String FILLED_TEXTS =
      """
      ABSTRACT_UNIX_SOCKET CAINFO CAPATH COOKIE COOKIEJAR COOKIELIST DEFAULT_PROTOCOL DNS_INTERFACE DNS_LOCAL_IP4 DNS_LOCAL_IP6 \
      EGDSOCKET FTPPORT INTERFACE KEYPASSWD KRB4LEVEL LOGIN_OPTIONS PINNEDPUBLICKEY PROXYUSERPWD PROXY_CAINFO PROXY_CAPATH \
      PROXY_SSLCERT PROXY_SSLKEY RANDOM_FILE RANGE REFERER SERVICE_NAME SSH_HOST_PUBLIC_KEY_MD5 SSH_PRIVATE_KEYFILE \
      SSH_PUBLIC_KEYFILE SSL_CIPHER_LIST SSLCERT SSLCERTPASSWD SSLCERTTYPE SSLENGINE SSLENGINE_DEFAULT SSLKEY SSLKEYPASSWD \
      SSLKEYTYPE TLS13_CIPHERS UNIX_SOCKET_PATH URL USERAGENT USERNAME PASSWORD USERPWD XOAUTH2_BEARER""";

  /** The type of the value, with the options that take it. */
  private static final List<Map.Entry<String, String>> OPTIONS =
      List.of(
          Map.entry("bool", SWITCHES),
          Map.entry("int", NUMBERS),
          Map.entry("non-empty-string", FILLED_TEXTS),
          Map.entry("0|2", "SSL_VERIFYHOST PROXY_SSL_VERIFYHOST"),
          Map.entry("non-empty-string|null", "CUSTOMREQUEST"),
          Map.entry("string", "COOKIEFILE ENCODING PRE_PROXY PRIVATE PROXY"),
          Map.entry("array<int, string>", "HTTPHEADER"),
          Map.entry("array", "CONNECT_TO HTTP200ALIASES POSTQUOTE PROXYHEADER QUOTE RESOLVE"),
          Map.entry("array|string", "POSTFIELDS"),
          Map.entry("resource", "FILE INFILE STDERR WRITEHEADER"));

  CurlOptionExtension() {
    super("curl_setopt");
  }

  @Override
  public @Nullable Type parameterType(Call call, Parameter parameter) {
    Type option = call.argumentType(1, Types.INT);
    if (!parameter.name().equals("value") || option.intValue() == null) {
      return null;
    }
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    for (Map.Entry<String, String> group : OPTIONS) {
      for (String name : group.getValue().split(" ", -1)) {
        ConstantReflection constant = reflection.findConstant("CURLOPT_" + name);
        if (constant != null && constant.type().equals(option)) {
          return reflection.parseType(group.getKey());
        }
      }
    }
    return null;
  }
}
