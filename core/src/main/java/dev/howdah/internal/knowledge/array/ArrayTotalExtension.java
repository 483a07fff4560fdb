package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code array_sum} and {@code array_product}. */
final class ArrayTotalExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayTotalExtension() {
    super("array_sum", "array_product");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null) {
      return null;
    }
    boolean sum = call.name().equals("array_sum");
    Type total = ArrayResults.ofShapes(array, shape -> ofShape(shape, sum));
    if (total == null) {
      Type item = ArrayResults.values(array);
      total =
          sum
              ? Operators.plus(item, Operators.multiply(item, Types.NON_NEGATIVE_INT))
              : Operators.multiply(item, Types.INT);
      total =
          ArrayResults.isFilled(array) || total.isError()
              ? total
              : Types.union(total, neutral(sum));
    }
    Type number = total.toNumber();
    return total.isError() || number.isError() ? null : number;
  }

  private static Type ofShape(ArrayShape shape, boolean sum) {
    Type total = neutral(sum);
    for (int i = 0; i < shape.size(); i++) {
      Type item = shape.isOptional(i) ? Types.union(shape.value(i), neutral(sum)) : shape.value(i);
      total = sum ? Operators.plus(total, item) : Operators.multiply(total, item);
    }
    return total;
  }

  private static Type neutral(boolean sum) {
    return Types.constantInt(sum ? 0 : 1);
  }
}
