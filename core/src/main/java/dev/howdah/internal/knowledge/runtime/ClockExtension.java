package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Either form of the time is accepted when nothing is known of the argument that chooses it. */
final class ClockExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ClockExtension() {
    super("microtime", "gettimeofday");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return CallArguments.type(call, 0, Types.FALSE).isMixed()
        ? Types.benevolent(Results.declared(call))
        : null;
  }
}
