package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class RoundingResult extends NamedFunctions implements DynamicReturnTypeExtension {
  RoundingResult() {
    super("round", "ceil", "floor");
  }

  @Override
  public Type returnType(Call call) {
    boolean modern = ScalarCalls.phpVersion(call) >= 80000;
    if (call.argumentCount() == 0) {
      return modern ? Types.NEVER : Types.NULL;
    }
    Type number = ScalarCalls.argument(call, 0);
    if (!modern) {
      return number.isArray().yes() ? Types.FALSE : Types.FLOAT;
    }
    Type accepted =
        call.scope().isDeclareStrictTypes()
            ? Types.NUMBER
            : Types.union(Types.NUMBER, Types.NUMERIC_STRING, Types.BOOL, Types.NULL);
    return accepted.isSuperTypeOf(number).no() ? Types.NEVER : Types.FLOAT;
  }
}
