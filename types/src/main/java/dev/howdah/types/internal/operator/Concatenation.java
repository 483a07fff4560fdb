package dev.howdah.types.internal.operator;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Symbols;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.scalar.ConstantStringType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code .} operator. */
public final class Concatenation {
  /** Longer strings are not folded, since repeated doubling would exhaust memory. */
  private static final int LENGTH_LIMIT = 1 << 16;

  private Concatenation() {}

  public static Type of(Type leftValue, Type rightValue) {
    Type left = leftValue.toStringType();
    Type right = rightValue.toStringType();
    if (left.isError() || right.isError()) {
      return Types.ERROR;
    }
    if ("".equals(left.stringValue())) {
      return right;
    }
    if ("".equals(right.stringValue())) {
      return left;
    }
    Type folded = fold(left, right);
    if (folded != null) {
      return folded;
    }
    int refinements = filling(left, right);
    refinements |=
        left.isLiteralString().and(right.isLiteralString()).yes() ? StringType.LITERAL : 0;
    refinements |=
        left.isLowercaseString().and(right.isLowercaseString()).yes() ? StringType.LOWERCASE : 0;
    refinements |=
        left.isUppercaseString().and(right.isUppercaseString()).yes() ? StringType.UPPERCASE : 0;
    if (addsDigits(rightValue, right)
        ? Types.remove(left, Types.constantString("")).isNumericString().yes()
        : leftValue.isInteger().yes() && continuesInteger(right)) {
      refinements |= StringType.NUMERIC;
    }
    return StringType.of(refinements);
  }

  private static boolean continuesInteger(Type text) {
    List<String> tails = text.getConstantStrings();
    return !tails.isEmpty() && tails.stream().allMatch(tail -> PhpStrings.isNumeric("1" + tail));
  }

  private static @Nullable Type fold(Type leftText, Type rightText) {
    List<String> left = leftText.getConstantStrings();
    List<String> right = rightText.getConstantStrings();
    if (!Operands.fewPairs(left, right)) {
      return null;
    }
    Symbols symbols = ConstantStringType.symbolsOf(leftText);
    symbols = symbols != null ? symbols : ConstantStringType.symbolsOf(rightText);
    List<Type> results = new ArrayList<>(left.size() * right.size());
    for (String head : left) {
      for (String tail : right) {
        if (head.length() + tail.length() > LENGTH_LIMIT) {
          return null;
        }
        results.add(ConstantStringType.of(join(head, tail), symbols));
      }
    }
    return Types.union(results);
  }

  /** Stray bytes on both sides of the seam may together form a character. */
  private static String join(String head, String tail) {
    String joined = head + tail;
    return !tail.isEmpty() && Character.isLowSurrogate(tail.charAt(0))
        ? PhpStrings.fromBytes(PhpStrings.toBytes(joined))
        : joined;
  }

  private static int filling(Type left, Type right) {
    if (left.isNonEmptyString().and(right.isNonEmptyString()).yes()
        || left.isNonFalsyString().or(right.isNonFalsyString()).yes()) {
      return StringType.NON_FALSY;
    }
    return left.isNonEmptyString().or(right.isNonEmptyString()).yes() ? StringType.NON_EMPTY : 0;
  }

  private static boolean addsDigits(Type value, Type text) {
    List<String> constants = text.getConstantStrings();
    for (String constant : constants) {
      for (int i = 0; i < constant.length(); i++) {
        if (constant.charAt(i) < '0' || constant.charAt(i) > '9') {
          return false;
        }
      }
    }
    return !constants.isEmpty() || Types.NON_NEGATIVE_INT.isSuperTypeOf(value).yes();
  }
}
