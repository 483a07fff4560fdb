package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;

/** A string whose part or other case is identical to something non-empty is not empty. */
final class DerivedStringExtension extends NamedFunctions implements ComparisonAwareExtension {
  DerivedStringExtension() {
    super(
        "substr",
        "strstr",
        "stristr",
        "strchr",
        "strrchr",
        "strtolower",
        "strtoupper",
        "ucfirst",
        "lcfirst",
        "ucwords",
        "mb_substr",
        "mb_strstr",
        "mb_stristr",
        "mb_strchr",
        "mb_strrchr",
        "mb_strtolower",
        "mb_strtoupper",
        "mb_ucfirst",
        "mb_lcfirst",
        "mb_convert_case",
        "mb_convert_kana");
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    boolean identical =
        StringArguments.isStrict(comparison)
            && comparison.holds() == (comparison.operator() == InfixOperator.IDENTICAL);
    return identical
        ? StringArguments.contains(call, 0, comparison.otherType())
        : SpecifiedTypes.NONE;
  }
}
