package dev.howdah.types.internal.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers from strings as PHP does. */
public final class NumericStrings {
  private NumericStrings() {}

  public static @Nullable Number parseNumeric(String text) {
    int start = skipSpace(text, 0);
    int end = numberEnd(text, start);
    return end > start && skipSpace(text, end) == text.length()
        ? parse(text.substring(start, end))
        : null;
  }

  public static @Nullable Long asIntegerKey(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    if (text.length() == start || text.length() > 20 || skipDigits(text, start) != text.length()) {
      return null;
    }
    return parse(text) instanceof Long value && value.toString().equals(text) ? value : null;
  }

  /** The {@link Long} or {@link Double} that a string starts with, and zero when there is none. */
  public static Number leadingNumber(String text) {
    int start = skipSpace(text, 0);
    int end = numberEnd(text, start);
    return end > start ? parse(text.substring(start, end)) : Long.valueOf(0);
  }

  private static Number parse(String number) {
    if (skipDigits(number, skipSign(number, 0)) == number.length()) {
      BigInteger value = new BigInteger(number);
      if (value.bitLength() < Long.SIZE) {
        return value.longValue();
      }
    }
    return Double.parseDouble(number);
  }

  private static int numberEnd(String text, int start) {
    int digits = skipSign(text, start);
    int end = skipDigits(text, digits);
    if (text.startsWith(".", end) && (end > digits || skipDigits(text, end + 1) > end + 1)) {
      end = skipDigits(text, end + 1);
    }
    if (end == digits) {
      return start;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = skipSign(text, end + 1);
      int exponentEnd = skipDigits(text, exponent);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length()
        && (text.charAt(at) == ' ' || (text.charAt(at) >= '\t' && text.charAt(at) <= '\r'))) {
      at++;
    }
    return at;
  }
}
