package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class IntegerDivisionThrows extends NamedFunctions implements DynamicThrowTypeExtension {
  IntegerDivisionThrows() {
    super("intdiv");
  }

  @Override
  public Type throwType(Call call) {
    Type divisor = ScalarCalls.argument(call, 1).toInteger();
    if (mayBe(ScalarCalls.argument(call, 0).toInteger(), Long.MIN_VALUE) && mayBe(divisor, -1)) {
      return call.scope().getReflectionProvider().objectType("ArithmeticError");
    }
    return mayBe(divisor, 0)
        ? call.scope().getReflectionProvider().objectType("DivisionByZeroError")
        : Types.VOID;
  }

  private static boolean mayBe(Type type, long value) {
    return !type.isSuperTypeOf(Types.constantInt(value)).no();
  }
}
