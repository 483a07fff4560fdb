package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The functions that give a key or a sign of failure: getting a key shows that the array has items.
 */
final class FoundKeyExtension extends NamedFunctions
    implements TypeSpecifyingExtension, ComparisonAwareExtension {
  FoundKeyExtension() {
    super("array_key_first", "array_key_last", "array_search", "array_find_key");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand array = array(call);
    return array == null || !branch.truthy() || array.type().isIterableAtLeastOnce().yes()
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.is(array.expr(), Types.NON_EMPTY_ARRAY);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Operand array = array(call);
    if (array == null || array.type().isArray().no()) {
      return SpecifiedTypes.NONE;
    }
    Type failure = call.name().equals("array_search") ? Types.FALSE : Types.NULL;
    Verdict failed = failure.isSuperTypeOf(comparison.resultType());
    if (comparison.resultType().isNever() || failed.maybe()) {
      return SpecifiedTypes.NONE;
    }
    if (failed.no()) {
      return SpecifiedTypes.NONE.is(array.expr(), Types.NON_EMPTY_ARRAY);
    }
    return call.name().startsWith("array_key_")
        ? SpecifiedTypes.NONE.isNot(array.expr(), Types.NON_EMPTY_ARRAY)
        : SpecifiedTypes.NONE;
  }

  private static @Nullable Operand array(Call call) {
    return Operand.of(call, call.name().equals("array_search") ? 1 : 0);
  }
}
