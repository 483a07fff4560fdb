package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** What {@code foreach} goes over can have an item. */
final class EmptyForeachRule extends NodeRule<ForeachStmt> {
  EmptyForeachRule() {
    super(ForeachStmt.class, 4, "foreach.emptyArray");
  }

  @Override
  public List<RuleError> processNode(ForeachStmt loop, Scope scope) {
    Type type = scope.getType(loop.expr());
    return type.isIterable().no() || !type.isIterableAtLeastOnce().no()
        ? List.of()
        : Reports.marking(loop.expr(), "foreach.emptyArray", "Empty array passed to foreach.");
  }
}
