package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code intdiv} throws only for a divisor of zero, or on overflow. */
final class IntegerDivisionExtension extends NamedFunctions implements DynamicThrowTypeExtension {
  IntegerDivisionExtension() {
    super("intdiv");
  }

  @Override
  public Type throwType(Call call) {
    Type divisor = CallArguments.type(call, 1).toInteger();
    if (mayBe(CallArguments.type(call, 0).toInteger(), Long.MIN_VALUE) && mayBe(divisor, -1)) {
      return Results.object(call, "ArithmeticError");
    }
    return mayBe(divisor, 0) ? Results.object(call, "DivisionByZeroError") : Types.VOID;
  }

  private static boolean mayBe(Type type, long value) {
    return !type.isSuperTypeOf(Types.constantInt(value)).no();
  }
}
