package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class ExplodeResult extends NamedFunctions implements DynamicReturnTypeExtension {
  ExplodeResult() {
    super("explode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() < 2) {
      return null;
    }
    Type separator = ScalarCalls.argument(call, 0);
    Trinary empty = Types.constantString("").isSuperTypeOf(separator).answer();
    if (empty.yes()) {
      return ScalarCalls.failure(call);
    }
    Type parts = Types.list(new RefinedString().casedLike(ScalarCalls.argument(call, 1)).build());
    if (ScalarCalls.isAtLeast(ScalarCalls.argument(call, 2, Types.POSITIVE_INT), 0)) {
      parts = Types.nonEmpty(parts);
    }
    Type result = empty.maybe() ? Types.union(parts, ScalarCalls.failure(call)) : parts;
    return separator.isMixed() ? Types.benevolent(result) : result;
  }
}
