package dev.howdah.internal.knowledge.array;

import dev.howdah.php.ast.Arg;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * One argument of a variadic function, after unpacking.
 *
 * @param optional whether it may be absent
 * @param repeated whether it stands for any number of arguments
 */
record Spread(Type type, boolean optional, boolean repeated) {
  /** The arguments from an index on; an unpacked one gives its items. */
  static List<Spread> from(Call call, int first) {
    List<Spread> all = new ArrayList<>();
    for (int index = first; index < call.argumentCount(); index++) {
      Arg argument = call.argument(index);
      Type type = call.argumentType(index, Types.MIXED);
      if (argument != null && argument.unpack()) {
        addItems(type, all);
      } else {
        all.add(new Spread(type, false, false));
      }
    }
    return all;
  }

  private static void addItems(Type array, List<Spread> all) {
    List<ArrayShape> shapes = array.getConstantArrays();
    if (shapes.size() != 1) {
      all.add(new Spread(array.getIterableValueType(), !ArrayResults.isFilled(array), true));
      return;
    }
    ArrayShape shape = shapes.get(0);
    for (int i = 0; i < shape.size(); i++) {
      all.add(new Spread(shape.value(i), shape.isOptional(i), false));
    }
  }
}
