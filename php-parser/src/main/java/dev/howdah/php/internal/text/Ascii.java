package dev.howdah.php.internal.text;

/** Case folding as PHP does it for names: only the ASCII letters have a case. */
public final class Ascii {
  private Ascii() {}

  /** Returns the same instance when it has no capital letter. */
  public static String toLower(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (toLower(text.charAt(i)) != text.charAt(i)) {
        char[] chars = text.toCharArray();
        for (int j = i; j < chars.length; j++) {
          chars[j] = toLower(chars[j]);
        }
        return new String(chars);
      }
    }
    return text;
  }

  /** Whether the text, folded, equals a word that is already in lower case. */
  public static boolean equalsLower(String text, String lowerCase) {
    if (text.length() != lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (toLower(text.charAt(i)) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static char toLower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }
}
