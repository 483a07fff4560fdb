package dev.howdah.types.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** PHP's conversions of floats. */
public final class PhpNumbers {
  private static final int DEFAULT_PRECISION = 14;

  private PhpNumbers() {}

  /** As {@code (string) $value} gives it with PHP's default precision. */
  public static String toString(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NAN" : value > 0 ? "INF" : "-INF";
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(DEFAULT_PRECISION, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < DEFAULT_PRECISION) {
      return rounded.toPlainString();
    }
    String digits = rounded.unscaledValue().abs().toString();
    return (value < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + (digits.length() > 1 ? digits.substring(1) : "0")
        + (exponent < 0 ? "E" : "E+")
        + exponent;
  }

  /** As {@code (int) $value} gives it: wrapped around 64 bits, and zero when it is not finite. */
  public static long toInt(double value) {
    if (!Double.isFinite(value)) {
      return 0;
    }
    return Math.abs(value) < 0x1p63 ? (long) value : new BigDecimal(value).longValue();
  }
}
