package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.BreakStmt;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ContinueStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Scope;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code break} and {@code continue} have as many loops around them as they leave. It walks the
 * statements of a file or function once, since a search from each jump would be quadratic.
 */
final class LoopJumpRule extends GatheringRule<Node> {
  LoopJumpRule() {
    super(Node.class, 0, "break.outOfLoop", "continue.outOfLoop");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(
        NodeKind.PHP_FILE,
        NodeKind.FUNCTION_DECL,
        NodeKind.METHOD_DECL,
        NodeKind.CLOSURE_EXPR,
        NodeKind.PROPERTY_HOOK);
  }

  @Override
  protected void check(Node owner, Scope scope, Complaints complaints) {
    owner.forEachChild(child -> walk(child, 0, complaints));
  }

  private static void walk(Node node, int loops, Complaints complaints) {
    if (node instanceof BreakStmt jump) {
      checkJump(jump, "break", jump.levels(), loops, complaints);
    } else if (node instanceof ContinueStmt jump) {
      checkJump(jump, "continue", jump.levels(), loops, complaints);
    } else if (!(node instanceof Expr
        || node instanceof ExpressionStmt
        || node instanceof FunctionDecl
        || node instanceof ClassDecl)) {
      int within = isLoop(node) ? loops + 1 : loops;
      node.forEachChild(child -> walk(child, within, complaints));
    }
  }

  private static void checkJump(
      Stmt jump, String keyword, @Nullable Expr levels, int loops, Complaints complaints) {
    if (loops < (levels instanceof IntLiteral literal ? literal.value() : 1)) {
      complaints
          .on(jump)
          .fatal(
              keyword + ".outOfLoop",
              "Keyword " + keyword + " used outside of a loop or a switch statement.");
    }
  }

  private static boolean isLoop(Node node) {
    return switch (node.kind()) {
      case FOR_STMT, FOREACH_STMT, WHILE_STMT, DO_WHILE_STMT, SWITCH_STMT -> true;
      default -> false;
    };
  }
}
