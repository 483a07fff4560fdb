package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Parameter;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** {@code array_filter} and the searches by callback, whose items are narrowed by passing it. */
final class ArrayFilterExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ParameterTypeExtension {
  private static final long USE_BOTH = 1;
  private static final long USE_KEY = 2;

  ArrayFilterExtension() {
    super("array_filter", "array_find", "array_find_key");
  }

  @Override
  public @Nullable Type parameterType(Call call, Parameter parameter) {
    Type array = CallArguments.plainType(call, 0);
    ItemPredicate.Mode mode = mode(call);
    if (array == null || mode == null || !parameter.name().equals("callback")) {
      return null;
    }
    Type callback =
        ArrayResults.callback(
            switch (mode) {
              case VALUE -> List.of(ArrayResults.values(array));
              case KEY -> List.of(ArrayResults.keys(array));
              case BOTH -> List.of(ArrayResults.values(array), ArrayResults.keys(array));
            },
            Types.BOOL);
    return call.name().equals("array_filter") ? Types.addNull(callback) : callback;
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null) {
      return null;
    }
    if (call.name().equals("array_filter")) {
      if (array.isMixed()) {
        return TargetVersion.isPhp8(call)
            ? Types.ARRAY
            : Types.benevolent(Types.addNull(Types.ARRAY));
      }
      return array.isArray().no() ? Results.failure(call, Types.NULL) : filter(call, array);
    }
    if (call.name().equals("array_find_key")) {
      return Types.addNull(ArrayResults.keys(array));
    }
    Type found = filter(call, array);
    return ArrayResults.isFilled(found)
        ? found.getIterableValueType()
        : Types.addNull(found.getIterableValueType());
  }

  private static ItemPredicate.@Nullable Mode mode(Call call) {
    if (!call.name().equals("array_filter")) {
      return ItemPredicate.Mode.BOTH;
    }
    Long mode = call.argumentType(2, Types.constantInt(0)).intValue();
    if (mode == null) {
      return null;
    }
    if (mode == USE_KEY) {
      return ItemPredicate.Mode.KEY;
    }
    return mode == USE_BOTH ? ItemPredicate.Mode.BOTH : ItemPredicate.Mode.VALUE;
  }

  private static Type filter(Call call, Type array) {
    Operand callback = Operand.of(call, 1);
    if (callback == null ? !call.hasUnpackedArgument() : callback.type().isNull().yes()) {
      return withoutFalsy(array);
    }
    ItemPredicate.Mode mode = mode(call);
    if (callback == null
        || mode == null
        || !callback.type().isCallable().yes()
        || ItemPredicate.isOpaque(callback.expr())) {
      return ArrayResults.general(
          ArrayResults.keys(array), ArrayResults.values(array), false, false);
    }
    List<Expr> alternatives = new ArrayList<>();
    for (String function : callback.type().getConstantStrings()) {
      alternatives.add(Exprs.at(callback.expr()).string(function));
    }
    List<Type> results = new ArrayList<>();
    for (Expr alternative : alternatives.size() > 1 ? alternatives : List.of(callback.expr())) {
      ItemPredicate predicate = ItemPredicate.of(alternative, mode);
      results.add(keep(array, (key, value) -> predicate.test(call.scope(), key, value)));
    }
    return Types.union(results);
  }

  private static Type withoutFalsy(Type array) {
    List<Type> results = new ArrayList<>();
    for (Type member : Types.intersect(array, Types.ARRAY).unionMembers()) {
      results.add(keep(member, ArrayFilterExtension::ifTruthy));
    }
    return Types.union(results);
  }

  private static ItemPredicate.Passed ifTruthy(Type key, Type value) {
    return new ItemPredicate.Passed(key, Types.removeFalsy(value), value.toBoolean().isTrue());
  }

  private static Type keep(Type array, BiFunction<Type, Type, ItemPredicate.Passed> test) {
    Type shapes = ArrayResults.ofShapes(array, shape -> keepOfShape(shape, test));
    if (shapes != null) {
      return shapes;
    }
    ItemPredicate.Passed passed = test.apply(ArrayResults.keys(array), ArrayResults.values(array));
    return passed.passes().no()
        ? Types.EMPTY_ARRAY
        : ArrayResults.general(passed.key(), passed.value(), false, false);
  }

  private static Type keepOfShape(
      ArrayShape shape, BiFunction<Type, Type, ItemPredicate.Passed> test) {
    ShapeBuilder kept = ShapeBuilder.empty();
    for (int i = 0; i < shape.size(); i++) {
      ItemPredicate.Passed passed = test.apply(shape.key(i), shape.value(i));
      if (!passed.passes().no()) {
        kept.set(shape.key(i), passed.value(), shape.isOptional(i) || passed.passes().maybe());
      }
    }
    return kept.build();
  }
}
