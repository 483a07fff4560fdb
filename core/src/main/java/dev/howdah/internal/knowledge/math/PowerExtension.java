package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** {@code pow} is the {@code **} operator. */
final class PowerExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  PowerExtension() {
    super("pow");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return call.argumentCount() < 2
        ? null
        : Operators.power(CallArguments.type(call, 0), CallArguments.type(call, 1));
  }
}
