package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The bcmath functions that reject some operands. */
final class BcMathResult extends NamedFunctions implements DynamicReturnTypeExtension {
  BcMathResult() {
    super("bcdiv", "bcmod", "bcpowmod", "bcsqrt");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type first = ScalarCalls.argument(call, 0);
    Type second = ScalarCalls.argument(call, 1);
    Type third = ScalarCalls.argument(call, 2);
    Trinary valid =
        switch (call.name()) {
          case "bcsqrt" -> isNonNegative(first).and(isScale(second));
          case "bcpowmod" ->
              isNonNegative(second)
                  .and(isDivisor(third))
                  .and(isScale(ScalarCalls.argument(call, 3)));
          default -> isDivisor(second).and(isScale(third));
        };
    Type failure =
        ScalarCalls.phpVersion(call) >= 80000
            ? Types.NEVER
            : call.name().equals("bcpowmod") ? Types.FALSE : Types.NULL;
    return valid.no()
        ? failure
        : valid.yes() ? Types.NUMERIC_STRING : Types.union(Types.NUMERIC_STRING, failure);
  }

  private static boolean isMalformed(Type operand) {
    return operand.isConstantScalarValue().yes() && operand.toNumber().isError();
  }

  private static Trinary isScale(Type scale) {
    return Trinary.of(!isMalformed(scale) && !ScalarCalls.isNegative(scale));
  }

  private static Trinary isDivisor(Type operand) {
    return isMalformed(operand) ? Trinary.NO : operand.toNumber().toBoolean().isTrue();
  }

  private static Trinary isNonNegative(Type operand) {
    if (isMalformed(operand)) {
      return Trinary.NO;
    }
    Double fraction = operand.toNumber().floatValue();
    return fraction != null
        ? Trinary.of(fraction >= 0)
        : Types.NON_NEGATIVE_INT.isSuperTypeOf(operand.toNumber().toInteger()).answer();
  }
}
