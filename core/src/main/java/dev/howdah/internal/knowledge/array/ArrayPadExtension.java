package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class ArrayPadExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.functions("array_pad");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = Operand.typeOf(call, 0);
    Type length = Operand.typeOf(call, 1);
    Type filler = Operand.typeOf(call, 2);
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
