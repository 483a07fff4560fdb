package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** {@code $a[]} is only written to. */
final class AppendReadRule extends NodeRule<ArrayDimFetch> {
  AppendReadRule() {
    super(ArrayDimFetch.class, 0, "offsetAccess.noDim");
  }

  @Override
  public List<RuleError> processNode(ArrayDimFetch fetch, Scope scope) {
    return fetch.dim() != null || scope.isInExpressionAssign(fetch)
        ? List.of()
        : Reports.fatal("offsetAccess.noDim", "Cannot use [] for reading.");
  }
}
