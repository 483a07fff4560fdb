package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.Exprs;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code array_key_exists} narrows the array for a known key, and otherwise the key. */
final class ArrayKeyExistsExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  ArrayKeyExistsExtension() {
    super("array_key_exists", "key_exists");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand key = Operand.of(call, 0);
    Operand array = Operand.of(call, 1);
    if (key == null || array == null || branch == Branch.COMPLETED) {
      return SpecifiedTypes.NONE;
    }
    if (key.type().intValue() == null && key.type().stringValue() == null) {
      return branch.truthy() ? foundUnknown(key, array) : SpecifiedTypes.NONE;
    }
    Type has = Types.hasOffset(key.type().toArrayKey());
    if (branch.truthy()) {
      return SpecifiedTypes.NONE.is(array.expr(), Types.intersect(Types.ARRAY, has));
    }
    SpecifiedTypes missing = SpecifiedTypes.NONE.isNot(array.expr(), has);
    // PHP 7 also takes an object, and answers false for anything else.
    return TargetVersion.isPhp8(call) && !array.type().isConstantArray().yes()
        ? SpecifiedTypes.NONE.is(array.expr(), Types.ARRAY.unsetOffset(key.type())).and(missing)
        : missing;
  }

  private static SpecifiedTypes foundUnknown(Operand key, Operand array) {
    SpecifiedTypes types = SpecifiedTypes.NONE;
    if (key.type().getConstantScalarTypes().size() <= 1) {
      types = types.is(array.expr(), Types.NON_EMPTY_ARRAY);
    }
    if (array.type().isIterableAtLeastOnce().no()) {
      return types;
    }
    Type keys = array.type().getIterableKeyType();
    Trinary isString = key.type().isString();
    Type spellings =
        isString.yes()
            ? keys.toStringType()
            : isString.no() ? keys : Types.union(keys, keys.toStringType());
    boolean isCoerced = isString.or(key.type().isInteger()).no();
    return (isCoerced ? types : types.is(key.expr(), spellings))
        .is(
            Exprs.at(array.expr()).offset(array.expr(), key.expr()),
            array.type().getIterableValueType());
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type key = CallArguments.plainType(call, 0);
    Type array = CallArguments.plainType(call, 1);
    if (key == null
        || array == null
        || !array.isArray().yes()
        || array.isNever()
        || key.isNever()) {
      return null;
    }
    return Types.bool(array.hasOffsetValueType(key));
  }
}
