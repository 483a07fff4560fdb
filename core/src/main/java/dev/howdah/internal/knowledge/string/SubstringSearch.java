package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;

/** A string in which something non-empty was found is not empty. */
final class SubstringSearch extends NamedFunctions
    implements TypeSpecifyingExtension, ComparisonAwareExtension {
  SubstringSearch() {
    super(
        "str_contains",
        "str_starts_with",
        "str_ends_with",
        "fnmatch",
        "strpos",
        "strrpos",
        "stripos",
        "strripos",
        "strstr",
        "mb_strpos",
        "mb_strrpos",
        "mb_stripos",
        "mb_strripos",
        "mb_strstr");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    return branch.truthy() ? found(call) : SpecifiedTypes.NONE;
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    return comparison.otherType().isBoolean().yes() && comparison.resultType().isFalse().no()
        ? found(call)
        : SpecifiedTypes.NONE;
  }

  private static SpecifiedTypes found(Call call) {
    if (!call.name().equals("fnmatch")) {
      return StringArguments.contains(call, 0, ScalarCalls.argument(call, 1).toStringType());
    }
    Type pattern = ScalarCalls.argument(call, 0);
    return ScalarCalls.testStrings(pattern, text -> text.replace("*", "").isEmpty()).no()
        ? StringArguments.contains(call, 1, pattern)
        : SpecifiedTypes.NONE;
  }
}
