package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

final class AbsoluteValueResult extends NamedFunctions implements DynamicReturnTypeExtension {
  AbsoluteValueResult() {
    super("abs");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type result = ScalarCalls.argument(call, 0).toAbsoluteNumber();
    return result.isError() ? null : result;
  }
}
