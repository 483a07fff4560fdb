package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code array_pad} adds its filler under integer keys. */
final class ArrayPadExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayPadExtension() {
    super("array_pad");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    Type length = CallArguments.plainType(call, 1);
    Type filler = CallArguments.plainType(call, 2);
    if (array == null || length == null || filler == null) {
      return null;
    }
    boolean filled =
        ArrayResults.isFilled(array)
            || (length.isInteger().yes() && length.isSuperTypeOf(Types.constantInt(0)).no());
    return ArrayResults.general(
        Types.union(ArrayResults.keys(array), Types.INT),
        Types.union(ArrayResults.values(array), filler),
        array.isList().yes(),
        filled);
  }
}
