package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Parameter;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code array_map}, which evaluates its callback for each item of a shape. */
final class ArrayMapExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ParameterTypeExtension {
  /** The most distinct values for which the callback is evaluated one by one. */
  private static final int EVALUATION_LIMIT = 64;

  ArrayMapExtension() {
    super("array_map");
  }

  @Override
  public @Nullable Type parameterType(Call call, Parameter parameter) {
    List<Type> items = items(Spread.from(call, 1));
    if (!parameter.name().equals("callback") || items.isEmpty()) {
      return null;
    }
    boolean countKnown = Spread.from(call, 1).stream().noneMatch(Spread::repeated);
    return countKnown ? Types.addNull(ArrayResults.callback(items, Types.MIXED)) : null;
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Operand callback = Operand.of(call, 0);
    List<Spread> arrays = Spread.from(call, 1);
    if (callback == null || arrays.isEmpty()) {
      return null;
    }
    Type first = arrays.get(0).type();
    boolean repeated = arrays.get(arrays.size() - 1).repeated();
    if (arrays.size() == 1 && !repeated) {
      return callback.type().isNull().yes() ? first : mapOne(call.scope(), callback, first);
    }
    Type value =
        !callback.type().isNull().yes()
            ? result(call.scope(), callback, items(arrays))
            : repeated ? Types.MIXED : zipped(arrays, isOneVariable(call));
    boolean filled = ArrayResults.isFilled(first) && !arrays.get(0).optional();
    return ArrayResults.filledIf(
        filled, arrays.size() > 1 ? Types.list(value) : Types.array(Types.MIXED, value));
  }

  private static Type mapOne(Scope scope, Operand callback, Type array) {
    Map<Type, Type> known = new HashMap<>();
    UnaryOperator<Type> mapper =
        value -> known.computeIfAbsent(value, item -> result(scope, callback, List.of(item)));
    Type values = ArrayResults.values(array);
    if (!array.isArray().yes()) {
      return Types.array(Types.MIXED, mapper.apply(values));
    }
    if (array.isConstantArray().yes()) {
      return array.mapValues(
          distinctValues(array) <= EVALUATION_LIMIT ? mapper : value -> mapper.apply(values));
    }
    Type mapped =
        ArrayResults.filledIf(
            ArrayResults.isFilled(array),
            array.isList().yes()
                ? Types.list(mapper.apply(values))
                : Types.array(array.getIterableKeyType(), mapper.apply(values)));
    for (Type key : array.getKnownOffsets()) {
      mapped = Types.intersect(mapped, Types.hasOffset(key));
    }
    return mapped;
  }

  private static int distinctValues(Type shapes) {
    Set<Type> values = new HashSet<>();
    for (ArrayShape shape : shapes.getConstantArrays()) {
      for (int i = 0; i < shape.size(); i++) {
        values.add(shape.value(i));
      }
    }
    return values.size();
  }

  private static Type result(Scope scope, Operand callback, List<Type> items) {
    Signature analysed =
        callback.expr() instanceof FunctionLike ? callback.type().asSignature() : null;
    if (analysed != null && analysed.templates().isEmpty()) {
      return analysed.returnType().isVoid().yes() && !analysed.returnType().isNever()
          ? Types.NULL
          : analysed.returnType();
    }
    if (!callback.type().isCallable().yes()) {
      return Types.MIXED;
    }
    Type result = scope.getCallResultType(callback.expr(), items);
    return result.isError() ? Types.MIXED : result;
  }

  private static boolean isOneVariable(Call call) {
    for (int i = 2; i < call.argumentCount(); i++) {
      if (!Operand.isSameVariable(Operand.of(call, 1), Operand.of(call, i))) {
        return false;
      }
    }
    return !call.hasUnpackedArgument();
  }

  private static List<Type> items(List<Spread> arrays) {
    List<Type> items = new ArrayList<>();
    for (Spread array : arrays) {
      items.add(ArrayResults.values(array.type()));
    }
    return items;
  }

  /** One row of the arrays side by side, where those that may run out are padded with null. */
  private static Type zipped(List<Spread> arrays, boolean sameSize) {
    long longest = 0;
    for (Spread array : arrays) {
      longest = Math.max(longest, array.type().getArraySize().intMax());
    }
    ShapeBuilder row = ShapeBuilder.empty();
    for (Spread array : arrays) {
      Type value = ArrayResults.values(array.type());
      row.set(
          null,
          sameSize || array.type().getArraySize().intMin() >= longest
              ? value
              : Types.addNull(value));
    }
    return row.build();
  }
}
