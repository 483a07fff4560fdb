package dev.howdah.types.internal.support;

import org.jspecify.annotations.Nullable;

/** PHP's counting in letters and digits, by which {@code Az} is followed by {@code Ba}. */
public final class Alphanumerics {
  private Alphanumerics() {}

  /** Whether the text is one or more ASCII letters and digits. */
  public static boolean matches(String text) {
    return !text.isEmpty() && text.chars().allMatch(Alphanumerics::counts);
  }

  private static boolean counts(int c) {
    return c < 128 && Character.isLetterOrDigit(c);
  }

  /** Counts on in the trailing letters and digits of a text that is not empty. */
  public static String successor(String text) {
    char[] chars = text.toCharArray();
    for (int i = chars.length - 1; i >= 0; i--) {
      int last = "zZ9".indexOf(chars[i]);
      if (last < 0) {
        chars[i] = (char) (counts(chars[i]) ? chars[i] + 1 : chars[i]);
        return new String(chars);
      }
      chars[i] = "aA0".charAt(last);
    }
    return (chars[0] == '0' ? '1' : chars[0]) + new String(chars);
  }

  /** Counts back in a text that {@link #matches}; null when nothing comes before it. */
  public static @Nullable String predecessor(String text) {
    if (text.startsWith("0")) {
      return null;
    }
    char[] chars = text.toCharArray();
    for (int i = chars.length - 1; i >= 0; i--) {
      int first = "aA0".indexOf(chars[i]);
      if (first < 0) {
        chars[i]--;
        return new String(chars).substring(chars[0] == '0' && chars.length > 1 ? 1 : 0);
      }
      chars[i] = "zZ9".charAt(first);
    }
    return chars.length == 1 ? null : new String(chars, 1, chars.length - 1);
  }
}
