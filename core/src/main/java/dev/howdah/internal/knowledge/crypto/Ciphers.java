package dev.howdah.internal.knowledge.crypto;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.types.Trinary;
import java.util.regex.Pattern;

/** The names of OpenSSL's ciphers. */
final class Ciphers {
  private static final String SIZE = "-(?:128|192|256)-";
  private static final String MODE = "(?:cbc|cfb[18]?|ctr|ecb|ofb)";
  private static final Pattern AUTHENTICATED =
      Pattern.compile(
          "(?:aes|aria)"
              + SIZE
              + "[gc]cm|id-aes(?:128|192|256)-[gc]cm|aes"
              + SIZE
              + "(?:ocb|siv)|chacha20-poly1305");
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:aes|aria|camellia)(?:"
              + SIZE
              + "(?:"
              + MODE
              + "|cbc-cts|cbc-hmac-sha(?:1|256)|xts|wrap(?:-pad)?)|128|192|256)"
              + "|(?:des|des-ede3?|bf|cast5|rc2|seed|sm4)(?:-"
              + MODE
              + ")?|des3|rc4|chacha20");
  private static final Pattern FAMILY =
      Pattern.compile("aes|aria|bf|blowfish|camellia|cast|chacha|des|id-|idea|rc[245]|seed|sm4");

  private Ciphers() {}

  /** Maybe for the rarer modes of a family, which depend on the OpenSSL release. */
  static Trinary exists(String cipher) {
    String name = Ascii.toLower(cipher);
    if (isAuthenticated(name) || PLAIN.matcher(name).matches()) {
      return Trinary.YES;
    }
    return FAMILY.matcher(name).lookingAt() ? Trinary.MAYBE : Trinary.NO;
  }

  static boolean isAuthenticated(String cipher) {
    return AUTHENTICATED.matcher(Ascii.toLower(cipher)).matches();
  }
}
