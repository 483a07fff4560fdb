package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The OpenSSL functions whose outcome depends on the cipher. */
final class CipherFunctions extends NamedFunctions
    implements DynamicReturnTypeExtension, ParameterOutTypeExtension {
  private static final String SIZES = "-(?:128|192|256)-";
  private static final String MODES = "(?:cbc|cfb[18]?|ctr|ecb|ofb)";

  /** Compiled on first use, since few projects call these functions. */
  private static final class Ciphers {
    static final java.util.regex.Pattern AUTHENTICATED =
        java.util.regex.Pattern.compile(
            "(?:aes|aria)"
                + SIZES
                + "[gc]cm|id-aes(?:128|192|256)-[gc]cm|aes"
                + SIZES
                + "(?:ocb|siv)|chacha20-poly1305");
    static final java.util.regex.Pattern FAMILY =
        java.util.regex.Pattern.compile(
            "aes|aria|bf|blowfish|camellia|cast|chacha|des|id-|idea|rc[245]|seed|sm4");
    static final java.util.regex.Pattern PLAIN =
        java.util.regex.Pattern.compile(
            "(?:aes|aria|camellia)(?:"
                + SIZES
                + "(?:"
                + MODES
                + "|cbc-cts|cbc-hmac-sha(?:1|256)|xts|wrap(?:-pad)?)|128|192|256)|(?:des|des-ede3?|bf|cast5|rc2|seed|sm4)(?:-"
                + MODES
                + ")?|des3|rc4|chacha20");
  }

  CipherFunctions() {
    super("openssl_cipher_iv_length", "openssl_cipher_key_length", "openssl_encrypt");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return call.name().equals("openssl_encrypt")
        ? null
        : ScalarCalls.eachString(ScalarCalls.argument(call, 0), CipherFunctions::length);
  }

  /** The rarer modes of a family depend on the OpenSSL release, so they are left open. */
  private static @Nullable Type length(String cipher) {
    String name = Ascii.toLower(cipher);
    if (isAuthenticated(name) || Ciphers.PLAIN.matcher(name).matches()) {
      return Types.INT;
    }
    return Ciphers.FAMILY.matcher(name).lookingAt() ? null : Types.FALSE;
  }

  @Override
  public Type outType(Call call, Parameter parameter) {
    Trinary tagged =
        ScalarCalls.testStrings(ScalarCalls.argument(call, 1), CipherFunctions::isAuthenticated);
    return tagged.no()
        ? Types.NULL
        : tagged.yes() ? Types.NON_EMPTY_STRING : Types.addNull(Types.NON_EMPTY_STRING);
  }

  private static boolean isAuthenticated(String cipher) {
    return Ciphers.AUTHENTICATED.matcher(Ascii.toLower(cipher)).matches();
  }
}
