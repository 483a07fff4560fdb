package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code explode} gives at least one part unless its limit is negative. */
final class ExplodeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ExplodeExtension() {
    super("explode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() < 2) {
      return null;
    }
    Type separator = CallArguments.type(call, 0);
    Trinary empty = Types.constantString("").isSuperTypeOf(separator).answer();
    if (empty.yes()) {
      return Results.failure(call);
    }
    Type parts = Types.list(new RefinedString().casedLike(CallArguments.type(call, 1)).build());
    if (Bounds.isAtLeast(CallArguments.type(call, 2, Types.POSITIVE_INT), 0)) {
      parts = Types.nonEmpty(parts);
    }
    Type result = empty.maybe() ? Types.union(parts, Results.failure(call)) : parts;
    return separator.isMixed() ? Types.benevolent(result) : result;
  }
}
