package dev.howdah.internal.knowledge.string;

import static java.util.Objects.requireNonNull;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.internal.support.PhpNumbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats known scalars as {@code sprintf} does. */
final class FormatString {
  private static final int WIDTH_LIMIT = 1024;
  private static final int DEFAULT_PRECISION = 6;
  private static final int PRECISION_LIMIT = 53;

  private final String format;
  private final List<Type> values;
  private int position;
  private int nextValue;

  private FormatString(String format, List<Type> values) {
    this.format = format;
    this.values = values;
  }

  /** The text, or null when the format is invalid, lacks a value or depends on the runtime. */
  static @Nullable String apply(String format, List<Type> values) {
    return new FormatString(format, values).run();
  }

  private @Nullable String run() {
    StringBuilder out = new StringBuilder();
    while (position < format.length()) {
      char c = format.charAt(position++);
      String piece = c != '%' || accept('%') ? String.valueOf(c) : placeholder();
      if (piece == null) {
        return null;
      }
      out.append(piece);
    }
    return PhpStrings.fromBytes(PhpStrings.toBytes(out.toString()));
  }

  private boolean accept(char c) {
    boolean found = position < format.length() && format.charAt(position) == c;
    position += found ? 1 : 0;
    return found;
  }

  private int number() {
    int value = -1;
    while (position < format.length()
        && format.charAt(position) >= '0'
        && format.charAt(position) <= '9') {
      value = Math.min(Math.max(value, 0) * 10 + format.charAt(position++) - '0', WIDTH_LIMIT + 1);
    }
    return value;
  }

  private @Nullable String placeholder() {
    int start = position;
    int index = number() - 1;
    if (index < -1 || !accept('$')) {
      position = start;
      index = nextValue++;
    }
    Padding padding = flags();
    int width = number();
    int precision = accept('.') ? Math.max(number(), 0) : -1;
    accept('l');
    if (position == format.length() || index < 0 || index >= values.size() || width > WIDTH_LIMIT) {
      return null;
    }
    char conversion = format.charAt(position++);
    String text = convert(conversion, values.get(index), precision);
    return text == null || conversion == 'c' ? text : padding.apply(text, width, conversion);
  }

  private Padding flags() {
    char filler = ' ';
    boolean left = false;
    boolean signed = false;
    for (; position < format.length(); position++) {
      char c = format.charAt(position);
      if (c == ' ' || c == '0') {
        filler = c;
      } else if (c == '\'' && position + 1 < format.length()) {
        filler = format.charAt(++position);
      } else if (c == '-' || c == '+') {
        left |= c == '-';
        signed |= c == '+';
      } else {
        break;
      }
    }
    return new Padding(filler, left, signed);
  }

  private static @Nullable String convert(char conversion, Type value, int precision) {
    long integer = value.toInteger().intMin();
    return switch (conversion) {
      case 's' -> truncate(text(value), precision);
      case 'd' -> Long.toString(integer);
      case 'u' -> Long.toUnsignedString(integer);
      case 'b' -> Long.toBinaryString(integer);
      case 'o' -> Long.toOctalString(integer);
      case 'x' -> Long.toHexString(integer);
      case 'X' -> PhpStrings.toUpperCase(Long.toHexString(integer));
      case 'c' -> PhpStrings.fromBytes(new byte[] {(byte) integer});
      case 'e', 'E', 'f', 'F', 'g', 'G', 'h', 'H' ->
          decimal(
              conversion,
              requireNonNull(value.toFloat().floatValue()),
              precision < 0 ? DEFAULT_PRECISION : precision);
      default -> null;
    };
  }

  private static String text(Type value) {
    Double number = value.floatValue();
    return number != null
        ? PhpNumbers.toString(number)
        : requireNonNull(value.toStringType().stringValue());
  }

  private static String truncate(String text, int bytes) {
    return bytes < 0 || bytes >= PhpStrings.length(text)
        ? text
        : PhpStrings.fromBytes(Arrays.copyOf(PhpStrings.toBytes(text), bytes));
  }

  private static @Nullable String decimal(char conversion, double value, int precision) {
    if (!Double.isFinite(value) || precision > PRECISION_LIMIT) {
      return null;
    }
    BigDecimal exact = new BigDecimal(value);
    if (conversion == 'f' || conversion == 'F') {
      return exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
    }
    boolean shortest = conversion != 'e' && conversion != 'E';
    int digits = shortest ? Math.max(precision, 1) : precision + 1;
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    if (shortest) {
      return exponent >= -4 && exponent < digits
          ? rounded.stripTrailingZeros().toPlainString()
          : null;
    }
    return rounded
            .movePointLeft(exponent)
            .setScale(precision, RoundingMode.HALF_EVEN)
            .toPlainString()
        + conversion
        + (exponent < 0 ? "" : "+")
        + exponent;
  }

  private record Padding(char filler, boolean left, boolean signed) {
    String apply(String converted, int width, char conversion) {
      boolean hasSign = "deEfFgGhH".indexOf(conversion) >= 0;
      String text = hasSign && signed && !converted.startsWith("-") ? "+" + converted : converted;
      boolean wouldScale = left && filler == '0' && (conversion == 'd' || conversion == 'u');
      String fill =
          String.valueOf(wouldScale ? ' ' : filler)
              .repeat(Math.max(0, width - PhpStrings.length(text)));
      if (left) {
        return text + fill;
      }
      int sign = hasSign && filler == '0' && (signed || text.startsWith("-")) ? 1 : 0;
      return text.substring(0, sign) + fill + text.substring(sign);
    }
  }
}
