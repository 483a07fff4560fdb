package com.example.howdah;

import dev.howdah.extension.Callee;
import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.php.ast.Arg;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** A wrapper of {@code preg_match} has filled its list of matches just when it gives 1. */
public final class PregMatchNarrowing implements ComparisonAwareExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("App\\Preg", "match");
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Arg matches = call.argument(2);
    Trinary matched = comparison.resultType().toBoolean().isTrue();
    if (matches == null || matched.maybe()) {
      return SpecifiedTypes.NONE;
    }
    Type type = matched.yes() ? Types.nonEmpty(Types.list(Types.STRING)) : Types.EMPTY_ARRAY;
    return SpecifiedTypes.NONE.becomes(matches.value(), type);
  }
}
