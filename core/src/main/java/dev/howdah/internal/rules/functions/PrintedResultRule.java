package dev.howdah.internal.rules.functions;

import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.List;

/** A function that prints unless it is asked to return is not used for its result. */
final class PrintedResultRule extends BuiltinCallRule {
  PrintedResultRule() {
    super(
        RuleMetadata.level(4, "function.uselessReturnValue"),
        "print_r",
        "var_export",
        "highlight_string");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    if (scope.isInFirstLevelStatement()
        || call.argumentCount() == 0
        || call.hasUnpackedArgument()
        || !call.argumentType(1, Types.FALSE).isFalse().yes()) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "function.uselessReturnValue",
            "Return value of function "
                + call.name()
                + "() is always "
                + (call.name().equals("var_export") ? "null" : "true")
                + " and the result is printed instead of being returned. Pass in true as parameter #2 $return to return the output instead."));
  }
}
