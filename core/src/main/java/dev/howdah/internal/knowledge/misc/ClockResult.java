package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Either form of the time is accepted when nothing is known of the argument that chooses it. */
final class ClockResult extends NamedFunctions implements DynamicReturnTypeExtension {
  ClockResult() {
    super("microtime", "gettimeofday");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return ScalarCalls.argument(call, 0, Types.FALSE).isMixed()
        ? Types.benevolent(ScalarCalls.declaredResult(call))
        : null;
  }
}
