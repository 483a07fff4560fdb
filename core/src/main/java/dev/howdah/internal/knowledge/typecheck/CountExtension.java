package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code count}: its result, and what a known count says of the array. */
final class CountExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, TypeSpecifyingExtension, ComparisonAwareExtension {
  CountExtension() {
    super("count", "sizeof");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null || array.isNever()) {
      return null;
    }
    if (!countsTopLevel(call, array)) {
      return array.isArray().yes()
          ? Types.intRange(Math.min(1, array.getArraySize().intMin()), Long.MAX_VALUE)
          : null;
    }
    Type size = array.getArraySize();
    return size.isInteger().yes() || (size.isError() && array.isObject().yes()) ? size : null;
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand array = Operand.of(call, 0);
    return array == null || branch == Branch.COMPLETED || !array.type().isArray().yes()
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.test(array.expr(), Types.NON_EMPTY_ARRAY, branch.truthy());
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Operand array = Operand.of(call, 0);
    if (array == null) {
      return SpecifiedTypes.NONE;
    }
    Type size = comparison.resultType();
    boolean filled = Types.POSITIVE_INT.isSuperTypeOf(size).yes();
    if (!array.type().isArray().yes()) {
      return array.type().isArray().no() || size.isNever()
          ? SpecifiedTypes.NONE
          : ofCountable(call, array, comparison);
    }
    if (size.isNever()) {
      return SpecifiedTypes.NONE.is(array.expr(), Types.NEVER);
    }
    if (size.intMax() == 0) {
      return SpecifiedTypes.NONE.is(array.expr(), Types.EMPTY_ARRAY);
    }
    SpecifiedTypes types =
        filled ? SpecifiedTypes.NONE.is(array.expr(), Types.NON_EMPTY_ARRAY) : SpecifiedTypes.NONE;
    if (!countsTopLevel(call, array.type())) {
      return types;
    }
    Type sized =
        SizedArrays.of(
            array.type(), size, Equalities.isSame(comparison).yes() || isLowerBound(comparison));
    if (!sized.equals(array.type())) {
      types = SpecifiedTypes.NONE.is(array.expr(), sized);
    }
    return array.type().isList().yes() ? types.and(indexInBounds(array, comparison)) : types;
  }

  private static SpecifiedTypes ofCountable(Call call, Operand value, Comparison comparison) {
    Type countable = Results.object(call, "Countable");
    if (comparison.resultType().intMax() == 0) {
      return Equalities.isSame(comparison).yes()
          ? SpecifiedTypes.NONE.is(value.expr(), Types.union(Types.EMPTY_ARRAY, countable))
          : SpecifiedTypes.NONE;
    }
    if (comparison.resultType().intMin() < 1
        || (value.type().isMixed() && !Equalities.isSame(comparison).no())) {
      return SpecifiedTypes.NONE;
    }
    return Equalities.isSame(comparison).no() || !value.type().isUnion()
        ? SpecifiedTypes.NONE.isNot(value.expr(), Types.EMPTY_ARRAY)
        : SpecifiedTypes.NONE.is(value.expr(), Types.union(Types.NON_EMPTY_ARRAY, countable));
  }

  private static boolean isLowerBound(Comparison comparison) {
    return switch (comparison.operator()) {
      case GREATER, GREATER_OR_EQUAL -> comparison.holds();
      case SMALLER, SMALLER_OR_EQUAL -> !comparison.holds();
      default -> false;
    };
  }

  private static boolean countsTopLevel(Call call, Type array) {
    return CallArguments.isOn(call, 1, false).no()
        || (array.isArray().yes() && array.getIterableValueType().isArray().no());
  }

  /** After {@code $i < count($list)}, {@code $list[$i]} exists. */
  private static SpecifiedTypes indexInBounds(Operand list, Comparison comparison) {
    boolean below =
        comparison.operator()
            == (comparison.holds() ? InfixOperator.GREATER : InfixOperator.SMALLER_OR_EQUAL);
    return below
            && comparison.otherType().intValue() == null
            && Types.NON_NEGATIVE_INT.isSuperTypeOf(comparison.otherType()).yes()
        ? SpecifiedTypes.NONE.is(
            Exprs.at(list.expr()).offset(list.expr(), comparison.other()),
            list.type().getIterableValueType())
        : SpecifiedTypes.NONE;
  }
}
