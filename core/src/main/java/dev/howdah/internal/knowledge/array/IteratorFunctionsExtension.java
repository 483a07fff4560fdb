package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code iterator_to_array} and {@code iterator_count}. */
final class IteratorFunctionsExtension extends NamedFunctions
    implements DynamicReturnTypeExtension {
  IteratorFunctionsExtension() {
    super("iterator_to_array", "iterator_count");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type items = CallArguments.plainType(call, 0);
    if (items == null) {
      return null;
    }
    if (call.name().equals("iterator_count")) {
      return items.isArray().yes() ? items.getArraySize() : null;
    }
    if (CallArguments.isOn(call, 1, true).no()) {
      return items.isArray().yes()
          ? items.getValuesArray()
          : Types.list(ArrayResults.values(items));
    }
    Type key = ArrayResults.keys(items).toArrayKey();
    return key.isError() ? Types.NEVER : Types.array(key, ArrayResults.values(items));
  }
}
