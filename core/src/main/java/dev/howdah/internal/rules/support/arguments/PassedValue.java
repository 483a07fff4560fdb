package dev.howdah.internal.rules.support.arguments;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Identifier;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value that a call passes: an argument, or an item of an unpacked array whose keys are known.
 *
 * @param isSpread whether it stands for any number of unpacked values
 */
record PassedValue(Arg arg, Type type, @Nullable String name, boolean isSpread) {
  static List<PassedValue> of(List<Arg> args, Scope scope) {
    List<PassedValue> values = new ArrayList<>(args.size());
    for (Arg arg : args) {
      Type type = scope.getType(arg.value());
      if (!arg.unpack()) {
        Identifier name = arg.name();
        values.add(new PassedValue(arg, type, name == null ? null : name.name(), false));
      } else if (type.getConstantArrays().isEmpty()) {
        values.add(new PassedValue(arg, type.getIterableValueType(), null, true));
      } else {
        addItems(arg, type, values);
      }
    }
    return values;
  }

  private static void addItems(Arg arg, Type array, List<PassedValue> values) {
    List<ArrayShape> shapes = array.getConstantArrays();
    if (shapes.size() == 1 && array.getIterableKeyType().isString().yes()) {
      ArrayShape named = shapes.get(0);
      for (int i = 0; i < named.size(); i++) {
        values.add(new PassedValue(arg, named.value(i), named.key(i).stringValue(), false));
      }
      return;
    }
    long certain = Long.MAX_VALUE;
    for (ArrayShape shape : shapes) {
      certain = Math.min(certain, shape.type().getArraySize().intMin());
    }
    for (int i = 0; i < certain; i++) {
      Type key = Types.NEVER;
      Type value = Types.NEVER;
      for (ArrayShape shape : shapes) {
        key = Types.union(key, shape.key(i));
        value = Types.union(value, shape.value(i));
      }
      values.add(new PassedValue(arg, value, key.stringValue(), false));
    }
  }

  /** Such as {@code Parameter #2 ...$values}; a named argument has no number. */
  String describe(Parameter parameter, int index) {
    String label = name == null ? "Parameter #" + (index + 1) : "Parameter";
    return parameter.name().isEmpty()
        ? label
        : label + (parameter.isVariadic() ? " ...$" : " $") + parameter.name();
  }
}
