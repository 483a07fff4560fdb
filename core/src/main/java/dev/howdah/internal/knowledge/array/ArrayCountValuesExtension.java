package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_count_values}, which skips all but integers and strings. */
final class ArrayCountValuesExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.functions("array_count_values");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = Operand.typeOf(call, 0);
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
