package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.Throw;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Before PHP 8.0, {@code throw} is a statement and {@code catch} needs a variable. */
final class ExceptionSyntaxRule extends NodeRule<Node> {
  ExceptionSyntaxRule() {
    super(Node.class, 0, "throw.notSupported", "catch.nonCapturingNotSupported");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.CATCH_CLAUSE, NodeKind.THROW);
  }

  @Override
  public List<RuleError> processNode(Node node, Scope scope) {
    if (node instanceof CatchClause clause
        && clause.variable() == null
        && !scope.getPhpVersion().isAtLeast(80000).yes()) {
      return Reports.fatal(
          "catch.nonCapturingNotSupported",
          "Non-capturing catch is supported only on PHP 8.0 and later.");
    }
    if (node instanceof Throw
        && !scope.isInFirstLevelStatement()
        && !(Surroundings.parentOf(node, scope) instanceof ExpressionStmt)) {
      return Reports.fatal(
          "throw.notSupported", "Throw expression is supported only on PHP 8.0 and later.");
    }
    return List.of();
  }
}
