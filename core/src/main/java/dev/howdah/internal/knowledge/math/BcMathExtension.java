package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The bcmath functions that reject some operands. */
final class BcMathExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  BcMathExtension() {
    super("bcdiv", "bcmod", "bcpowmod", "bcsqrt");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type first = CallArguments.type(call, 0);
    Type second = CallArguments.type(call, 1);
    Type third = CallArguments.type(call, 2);
    Trinary valid =
        switch (call.name()) {
          case "bcsqrt" -> isNonNegative(first).and(isScale(second));
          case "bcpowmod" ->
              isNonNegative(second).and(isDivisor(third)).and(isScale(CallArguments.type(call, 3)));
          default -> isDivisor(second).and(isScale(third));
        };
    Type failure = Results.failure(call, call.name().equals("bcpowmod") ? Types.FALSE : Types.NULL);
    return Results.either(valid, Types.NUMERIC_STRING, failure);
  }

  private static boolean isMalformed(Type operand) {
    return operand.isConstantScalarValue().yes() && operand.toNumber().isError();
  }

  private static Trinary isScale(Type scale) {
    return Trinary.of(!isMalformed(scale) && !Bounds.isNegative(scale));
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
