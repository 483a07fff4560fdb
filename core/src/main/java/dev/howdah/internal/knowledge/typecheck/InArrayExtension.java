package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Variable;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code in_array}: a hit narrows the needle to the values, and a miss rules out the certain ones.
 */
final class InArrayExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  /** The longest literal that is read as a chain of comparisons. */
  private static final int CHAIN_LIMIT = 16;

  InArrayExtension() {
    super("in_array");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand needle = Operand.of(call, 0);
    Operand haystack = Operand.of(call, 1);
    if (needle == null || haystack == null || branch == Branch.COMPLETED) {
      return SpecifiedTypes.NONE;
    }
    Type values = haystack.type().getIterableValueType();
    boolean strict = CallArguments.isOn(call, 2, false).yes() || areAlike(needle.type(), values);
    boolean typesSuffice =
        strict && needle.expr() instanceof Variable && values.isConstantValue().yes();
    Expr chain = typesSuffice ? null : comparisons(needle.expr(), haystack.expr(), strict);
    if (chain != null) {
      return SpecifiedTypes.NONE.condition(chain, branch.truthy());
    }
    if (branch.falsy()) {
      return strict ? missed(needle, haystack) : SpecifiedTypes.NONE;
    }
    SpecifiedTypes found =
        strict && !values.isError()
            ? SpecifiedTypes.NONE.is(needle.expr(), values)
            : SpecifiedTypes.NONE;
    boolean comparable = strict || values.isSuperTypeOf(needle.type()).yes();
    return comparable
            && haystack.type().isArray().yes()
            && !haystack.type().isIterableAtLeastOnce().yes()
        ? found.is(haystack.expr(), Types.NON_EMPTY_ARRAY)
        : found;
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type needle = CallArguments.plainType(call, 0);
    Type haystack = CallArguments.plainType(call, 1);
    if (needle == null || haystack == null || needle.isNever() || !haystack.isArray().yes()) {
      return null;
    }
    if (haystack.isIterableAtLeastOnce().no()) {
      return Types.FALSE;
    }
    Type values = haystack.getIterableValueType();
    Trinary strict = CallArguments.isOn(call, 2, false);
    if (certainValues(haystack).isSuperTypeOf(needle).yes()) {
      return Types.TRUE;
    }
    Type equal =
        strict.yes()
            ? Operators.identical(needle, values)
            : Operators.equal(needle, values, TargetVersion.of(call));
    return equal.isFalse().yes() ? Types.FALSE : null;
  }

  /** Whether a loose comparison of the two is taken to be a strict one. */
  private static boolean areAlike(Type needle, Type values) {
    return needle.isEnum().yes()
        || values.isEnum().yes()
        || needle.isString().and(values.isString()).yes()
        || needle.isInteger().and(values.isInteger()).yes()
        || needle.isFloat().and(values.isFloat()).yes()
        || needle.isBoolean().and(values.isBoolean()).yes();
  }

  private static @Nullable Expr comparisons(Expr needle, Expr haystack, boolean strict) {
    if (!(haystack instanceof ArrayLiteral literal) || literal.items().size() > CHAIN_LIMIT) {
      return null;
    }
    Expr chain = null;
    for (ArrayItem item : literal.items()) {
      if (item.unpack()) {
        return null;
      }
      Expr test =
          Exprs.at(needle)
              .binary(needle, strict ? InfixOperator.IDENTICAL : InfixOperator.EQUAL, item.value());
      chain = chain == null ? test : Exprs.at(chain).binary(chain, InfixOperator.BOOLEAN_OR, test);
    }
    return chain;
  }

  private static SpecifiedTypes missed(Operand needle, Operand haystack) {
    Type certain = certainValues(haystack.type());
    SpecifiedTypes types =
        certain.isNever() ? SpecifiedTypes.NONE : SpecifiedTypes.NONE.isNot(needle.expr(), certain);
    if (needle.type().getFiniteTypes().size() != 1 || !haystack.type().isArray().yes()) {
      return types;
    }
    Type others = Types.remove(haystack.type().getIterableValueType(), needle.type());
    return types.is(haystack.expr(), Types.array(Types.MIXED, others));
  }

  /** The values that the array is sure to hold. */
  private static Type certainValues(Type haystack) {
    Type common = Types.MIXED;
    for (Type array : haystack.unionMembers()) {
      List<Type> held = new ArrayList<>();
      for (ArrayShape shape : array.getConstantArrays()) {
        for (int i = 0; i < shape.size(); i++) {
          if (!shape.isOptional(i)) {
            held.add(shape.value(i));
          }
        }
      }
      if (held.isEmpty() && array.isIterableAtLeastOnce().yes()) {
        held.add(array.getIterableValueType());
      }
      held.removeIf(value -> value.getFiniteTypes().size() != 1);
      common = Types.intersect(common, Types.union(held));
    }
    return common;
  }
}
