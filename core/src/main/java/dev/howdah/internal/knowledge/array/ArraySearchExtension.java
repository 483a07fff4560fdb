package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_search} gives the keys under which its needle may stand. */
final class ArraySearchExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArraySearchExtension() {
    super("array_search");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type needle = CallArguments.plainType(call, 0);
    Type haystack = CallArguments.plainType(call, 1);
    if (needle == null || haystack == null) {
      return null;
    }
    if (haystack.isArray().no()) {
      return Results.failure(call, Types.NULL);
    }
    Type found = haystack.searchArray(needle);
    if (CallArguments.isOn(call, 2, false).yes()) {
      return found.isMixed() ? null : found;
    }
    int version = TargetVersion.of(call);
    Type keys = ArrayResults.ofShapes(haystack, shape -> looselyEqualKeys(shape, needle, version));
    return Types.union(
        keys != null ? keys : ArrayResults.keys(haystack),
        found.isFalse().no() ? Types.NEVER : Types.FALSE);
  }

  private static Type looselyEqualKeys(ArrayShape shape, Type needle, int phpVersion) {
    List<Type> keys = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      if (!Operators.equal(shape.value(i), needle, phpVersion).isFalse().yes()) {
        keys.add(shape.key(i));
      }
    }
    return Types.union(keys);
  }
}
