package dev.howdah.php.internal.printer;

import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.StringLiteral;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The source text of scalar values. */
final class LiteralText {
  private static final String CONTROLS = "\n\r\t\f\013";
  private static final String CONTROL_LETTERS = "nrtfv";
  private static final int SHORT_PRECISION = 16;

  private LiteralText() {}

  static String integer(IntLiteral literal) {
    String prefix =
        switch (literal.radix()) {
          case 2 -> "0b";
          case 8 -> "0";
          case 16 -> "0x";
          default -> "";
        };
    return prefix + Long.toString(literal.value(), literal.radix());
  }

  /** With 16 significant digits, or 17 if it takes them to read back the same. */
  static String floating(double value) {
    if (Double.isNaN(value)) {
      return "\\NAN";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "1.0E+1000" : "-1.0E+1000";
    }
    int precision =
        round(value, SHORT_PRECISION).doubleValue() == value
            ? SHORT_PRECISION
            : SHORT_PRECISION + 1;
    BigDecimal rounded = round(value, precision);
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < precision) {
      return withPoint(rounded);
    }
    return withPoint(rounded.scaleByPowerOfTen(-exponent)) + (exponent < 0 ? "E" : "E+") + exponent;
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  private static String withPoint(BigDecimal number) {
    return number.scale() > 0 ? number.toPlainString() : number.toPlainString() + ".0";
  }

  static String string(StringLiteral literal) {
    return literal.isDoubleQuoted()
        ? '"' + escape(literal.value(), '"') + '"'
        : singleQuoted(literal.value());
  }

  /** A backslash is doubled only next to another, before a quote, or at the end. */
  private static String singleQuoted(String value) {
    StringBuilder out = new StringBuilder("'");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      char next = i + 1 < value.length() ? value.charAt(i + 1) : '\'';
      if (c == '\''
          || (c == '\\'
              && (next == '\'' || next == '\\' || (i > 0 && value.charAt(i - 1) == '\\')))) {
        out.append('\\');
      }
      out.append(c);
    }
    return out.append('\'').toString();
  }

  /** Escapes text for double quotes or backticks. */
  static String escape(String value, char quote) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < value.length(); i += Character.charCount(value.codePointAt(i))) {
      int c = value.codePointAt(i);
      if (CONTROLS.indexOf(c) >= 0) {
        out.append('\\').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
        out.append("\\x")
            .append(Character.forDigit((c >> 4) & 0xF, 16))
            .append(Character.forDigit(c & 0xF, 16));
      } else {
        out.append(c == quote || c == '$' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
