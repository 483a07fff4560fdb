package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** {@code abs} folds ranges and constants onto the positive side. */
final class AbsoluteValueExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  AbsoluteValueExtension() {
    super("abs");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type result = CallArguments.type(call, 0).toAbsoluteNumber();
    return result.isError() ? null : result;
  }
}
