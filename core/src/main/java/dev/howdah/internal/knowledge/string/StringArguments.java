package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;

/** Narrowing of arguments that are already known to be strings. */
final class StringArguments {
  private StringArguments() {}

  /**
   * Says nothing when the type is known already, so that the call is not taken for a redundant
   * check.
   */
  static SpecifiedTypes narrow(Call call, int index, Type refined) {
    Arg arg = call.argument(index);
    Type current = CallArguments.type(call, index);
    return arg == null || !current.isString().yes() || refined.isSuperTypeOf(current).yes()
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.is(arg.value(), refined);
  }

  /** The argument holds {@code part}, and so is as non-empty or non-falsy as that is. */
  static SpecifiedTypes contains(Call call, int index, Type part) {
    return narrow(call, index, new RefinedString().filledLike(part).build());
  }

  static boolean isStrict(Comparison comparison) {
    return comparison.operator() == InfixOperator.IDENTICAL
        || comparison.operator() == InfixOperator.NOT_IDENTICAL;
  }
}
