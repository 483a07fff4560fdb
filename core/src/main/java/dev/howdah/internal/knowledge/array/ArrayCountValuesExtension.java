package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code array_count_values}, which skips all but integers and strings. */
final class ArrayCountValuesExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayCountValuesExtension() {
    super("array_count_values");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null) {
      return null;
    }
    Type values = ArrayResults.values(array);
    Type countable = Types.union(Types.INT, Types.STRING);
    Type key = values.isMixed() ? Types.MIXED : Types.intersect(values, countable).toArrayKey();
    return ArrayResults.general(
        key,
        Types.POSITIVE_INT,
        false,
        ArrayResults.isFilled(array) && countable.isSuperTypeOf(values).yes());
  }
}
