package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;

/** A string in which something non-empty was found is not empty. */
final class SubstringSearchExtension extends NamedFunctions
    implements TypeSpecifyingExtension, ComparisonAwareExtension {
  SubstringSearchExtension() {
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
      return StringArguments.contains(call, 0, CallArguments.type(call, 1).toStringType());
    }
    Type pattern = CallArguments.type(call, 0);
    return KnownStrings.test(pattern, text -> text.replace("*", "").isEmpty()).no()
        ? StringArguments.contains(call, 1, pattern)
        : SpecifiedTypes.NONE;
  }
}
