package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Rounding gives a float for whatever it accepts. */
final class RoundingExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  RoundingExtension() {
    super("round", "ceil", "floor");
  }

  @Override
  public Type returnType(Call call) {
    boolean modern = TargetVersion.isPhp8(call);
    if (call.argumentCount() == 0) {
      return modern ? Types.NEVER : Types.NULL;
    }
    Type number = CallArguments.type(call, 0);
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
