package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.BreakStmt;
import dev.howdah.php.ast.ContinueStmt;
import dev.howdah.php.ast.DoWhileStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForStmt;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.SwitchStmt;
import dev.howdah.php.ast.WhileStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code break} and {@code continue} have as many loops around them as they leave. */
final class LoopJumpRule extends NodeRule<Stmt> {
  LoopJumpRule() {
    super(Stmt.class, 0, "break.outOfLoop", "continue.outOfLoop");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.BREAK_STMT, NodeKind.CONTINUE_STMT);
  }

  @Override
  public List<RuleError> processNode(Stmt statement, Scope scope) {
    if (statement instanceof BreakStmt jump) {
      return check(jump, "break", jump.levels(), scope);
    }
    return statement instanceof ContinueStmt jump
        ? check(jump, "continue", jump.levels(), scope)
        : List.of();
  }

  private static List<RuleError> check(
      Stmt jump, String keyword, @Nullable Expr levels, Scope scope) {
    long needed = levels instanceof IntLiteral literal ? literal.value() : 1;
    return Enclosing.count(jump, scope, LoopJumpRule::isLoop) >= needed
        ? List.of()
        : Reports.fatal(
            keyword + ".outOfLoop",
            "Keyword " + keyword + " used outside of a loop or a switch statement.");
  }

  private static boolean isLoop(Node node) {
    return node instanceof ForStmt
        || node instanceof ForeachStmt
        || node instanceof WhileStmt
        || node instanceof DoWhileStmt
        || node instanceof SwitchStmt;
  }
}
