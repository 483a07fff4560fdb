package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_reduce} gives its initial value only for an empty array. */
final class ArrayReduceExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayReduceExtension() {
    super("array_reduce");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    Type callback = CallArguments.plainType(call, 1);
    if (array == null || callback == null || callback.isCallable().no()) {
      return null;
    }
    List<Type> results = new ArrayList<>();
    if (!array.isIterableAtLeastOnce().no()) {
      for (Signature signature : callback.getCallSignatures()) {
        results.add(
            signature.templates().isEmpty()
                ? signature.returnType()
                : signature.returnType().templatesToBounds());
      }
    }
    if (!ArrayResults.isFilled(array)) {
      results.add(call.argumentType(2, Types.NULL));
    }
    return Types.union(results);
  }
}
