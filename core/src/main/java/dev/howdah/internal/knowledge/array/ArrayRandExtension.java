package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code array_rand} gives one key, or an array when asked for more. */
final class ArrayRandExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayRandExtension() {
    super("array_rand");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null) {
      return null;
    }
    Type keys = ArrayResults.keys(array);
    Type key =
        keys.isInteger().yes()
            ? Types.INT
            : keys.isString().yes() ? Types.STRING : Types.union(Types.INT, Types.STRING);
    Type one = Types.constantInt(1);
    Type count = call.argumentType(1, one);
    if (count.equals(one)) {
      return key;
    }
    Type several = Types.array(Types.INT, key);
    return count.intMin() > 1 ? several : Types.union(key, several);
  }
}
