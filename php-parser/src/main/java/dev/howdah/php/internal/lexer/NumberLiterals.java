package dev.howdah.php.internal.lexer;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.internal.text.PhpBytes;

/** Gives number tokens their values. */
public final class NumberLiterals {
  private NumberLiterals() {}

  /** The radix that this letter selects after a leading zero, or 10 if it selects none. */
  static int radixOfPrefix(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'b', 'B' -> 2;
      case 'o', 'O' -> 8;
      default -> 10;
    };
  }

  public static FloatLiteral floating(byte[] source, int start, int end, NodeFactory nodes) {
    return nodes.floatLiteral(start, end, parseDecimal(source, start, end));
  }

  /** A float when the value overflows, as in PHP. */
  public static Expr integer(
      byte[] source, int start, int end, NodeFactory nodes, SyntaxErrorLog errors) {
    boolean leadingZero = source[start] == '0' && end - start > 1;
    int prefixed = leadingZero ? radixOfPrefix(source[start + 1]) : 10;
    int radix = leadingZero && prefixed == 10 ? 8 : prefixed;
    long value = 0;
    double approximation = 0;
    boolean overflows = false;
    for (int i = prefixed == 10 ? start : start + 2; i < end; i++) {
      if (source[i] == '_') {
        continue;
      }
      int digit = Character.digit(source[i], radix);
      if (digit < 0) {
        if (!overflows) {
          errors.add("Invalid numeric literal", start, end);
        }
        break;
      }
      overflows |= value > (Long.MAX_VALUE - digit) / radix;
      value = value * radix + digit;
      approximation = approximation * radix + digit;
    }
    if (overflows) {
      return nodes.floatLiteral(
          start, end, radix == 10 ? parseDecimal(source, start, end) : approximation);
    }
    return nodes.intLiteral(start, end, value, radix);
  }

  private static double parseDecimal(byte[] source, int start, int end) {
    return Double.parseDouble(PhpBytes.decode(source, start, end).replace("_", ""));
  }
}
