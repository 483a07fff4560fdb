package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

final class PowerResult extends NamedFunctions implements DynamicReturnTypeExtension {
  PowerResult() {
    super("pow");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return call.argumentCount() < 2
        ? null
        : Operators.power(ScalarCalls.argument(call, 0), ScalarCalls.argument(call, 1));
  }
}
