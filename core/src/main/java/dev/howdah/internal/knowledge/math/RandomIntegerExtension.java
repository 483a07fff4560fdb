package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** A random integer lies between its bounds. */
final class RandomIntegerExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  RandomIntegerExtension() {
    super("random_int", "rand", "mt_rand");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() < 2) {
      return null;
    }
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (Type member : CallArguments.type(call, 0).toInteger().unionMembers()) {
      min = Math.min(min, member.intMin());
    }
    for (Type member : CallArguments.type(call, 1).toInteger().unionMembers()) {
      max = Math.max(max, member.intMax());
    }
    // Only rand() takes its bounds in either order.
    return min > max && call.name().equals("rand") ? Types.INT : Types.intRange(min, max);
  }
}
