package dev.howdah.types.internal.operator;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.support.Alphanumerics;
import java.util.List;

/** The operators {@code -}, {@code ~}, {@code ++} and {@code --}. */
public final class UnaryOperations {
  private static final Type ONE = Types.constantInt(1);
  private static final Type MINUS_ONE = Types.constantInt(-1);

  private UnaryOperations() {}

  public static Type negate(Type operand) {
    if (operand.isNever() || NumberObjects.includes(operand)) {
      return operand;
    }
    Type number = operand.toNumber();
    return number.isError()
        ? number
        : Operands.eachMember(
            number, member -> Arithmetic.of(NumericOperator.MULTIPLY, member, MINUS_ONE));
  }

  public static Type bitwiseNot(Type operand) {
    return operand.isNever() ? operand : Operands.eachMember(operand, UnaryOperations::invert);
  }

  private static Type invert(Type member) {
    String text = member.stringValue();
    if (text != null) {
      byte[] bytes = PhpStrings.toBytes(text);
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) ~bytes[i];
      }
      return Types.constantString(PhpStrings.fromBytes(bytes));
    }
    if (member.isString().yes()) {
      return member.isNonEmptyString().yes() ? Types.NON_EMPTY_STRING : Types.STRING;
    }
    if (member.isInteger().or(member.isFloat()).yes()) {
      return Types.INT;
    }
    if (member.isMixed()) {
      return Operands.isOpaque(member) ? Types.ERROR : Types.ARRAY_KEY;
    }
    return NumberObjects.includes(member)
        ? Arithmetic.of(NumericOperator.XOR, member, MINUS_ONE)
        : Types.ERROR;
  }

  public static Type increment(Type operand) {
    return step(operand, true);
  }

  public static Type decrement(Type operand) {
    return step(operand, false);
  }

  private static Type step(Type operand, boolean up) {
    if (operand.isNever()) {
      return operand;
    }
    List<Type> values = operand.getConstantScalarTypes();
    if (!values.isEmpty()) {
      return Operands.pairwise(values, List.of(ONE), (value, unused) -> stepConstant(value, up));
    }
    if (!operand.isString().yes()) {
      return stepNumber(operand, up);
    }
    if (operand.isLiteralString().yes()) {
      return Types.LITERAL_STRING;
    }
    return operand.isNumericString().yes()
        ? Operands.ANY_NUMBER
        : Types.benevolent(Types.union(Types.NUMBER, Types.STRING));
  }

  private static Type stepNumber(Type operand, boolean up) {
    return Arithmetic.of(up ? NumericOperator.PLUS : NumericOperator.MINUS, operand, ONE);
  }

  private static Type stepConstant(Type value, boolean up) {
    String text = value.stringValue();
    if (text == null || PhpStrings.isNumeric(text)) {
      return value.isBoolean().yes() || (value.isNull().yes() && !up)
          ? value
          : stepNumber(value, up);
    }
    if (text.isEmpty()) {
      return up ? Types.constantString("1") : MINUS_ONE;
    }
    String next =
        up
            ? Alphanumerics.successor(text)
            : Alphanumerics.matches(text) ? Alphanumerics.predecessor(text) : null;
    return next == null ? value : Types.constantString(next);
  }
}
