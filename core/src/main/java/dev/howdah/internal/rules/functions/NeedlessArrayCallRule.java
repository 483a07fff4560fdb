package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Arg;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;

/** {@code array_filter} and {@code array_values} get an array that they can change. */
final class NeedlessArrayCallRule extends BuiltinCallRule {
  private final boolean trustsPhpDoc;

  NeedlessArrayCallRule(RuleContext context) {
    super(
        RuleMetadata.level(
            5,
            "arrayFilter.empty",
            "arrayFilter.same",
            "arrayFilter.alwaysEmpty",
            "arrayValues.empty",
            "arrayValues.list"),
        "array_filter",
        "array_values");
    trustsPhpDoc = context.flag("treatPhpDocTypesAsCertain");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    Arg arg = call.argument(0);
    if (arg == null
        || arg.unpack()
        || (call.argumentCount() != 1 && call.name().equals("array_filter"))) {
      return List.of();
    }
    Type array = trustsPhpDoc ? scope.getType(arg.value()) : scope.getNativeType(arg.value());
    boolean filters = call.name().equals("array_filter");
    if (!array.isArray().yes() || array.isNever()) {
      return List.of();
    }
    if (array.isIterableAtLeastOnce().no()) {
      return report(
          filters ? "arrayFilter.empty" : "arrayValues.empty",
          array,
          "to function " + call.name() + " is empty, call has no effect.");
    }
    if (!filters) {
      return array.isList().yes()
          ? report(
              "arrayValues.list", array, "of array_values is already a list, call has no effect.")
          : List.of();
    }
    Verdict falsy = Types.FALSY.isSuperTypeOf(array.getIterableValueType());
    if (falsy.no()) {
      return report(
          "arrayFilter.same",
          array,
          "to function array_filter does not contain falsy values, the array will always stay the same.");
    }
    return falsy.yes()
        ? report(
            "arrayFilter.alwaysEmpty",
            array,
            "to function array_filter contains falsy values only, the result will always be an empty array.")
        : List.of();
  }

  private static List<RuleError> report(String identifier, Type array, String rest) {
    return List.of(
        RuleError.of(
            identifier, "Parameter #1 $array (" + array.describe(Verbosity.VALUE) + ") " + rest));
  }
}
