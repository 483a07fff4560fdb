package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.UnsetStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** After {@code foreach ($items as &$item)}, the variable is unset before it is assigned again. */
final class LeftoverReferenceRule extends NodeRule<ForeachStmt> {
  LeftoverReferenceRule() {
    super(ForeachStmt.class, 0, "assign.byRefForeachExpr");
  }

  @Override
  public List<RuleError> processNode(ForeachStmt loop, Scope scope) {
    String name =
        loop.byRef() && loop.value() instanceof Variable variable ? variable.name() : null;
    if (name == null) {
      return List.of();
    }
    Node body = scope.getFunctionNode() instanceof Node function ? function : scope.getSyntax();
    List<Node> writes = new ArrayList<>();
    body.forEachChild(child -> collectWrites(child, name, loop.end(), writes));
    if (writes.isEmpty()
        || !(writes.get(0) instanceof Assign
            || (writes.get(0) instanceof ForeachStmt next && !next.byRef()))) {
      return List.of();
    }
    return List.of(
        RuleErrorBuilder.message("Assign to $" + name + " overwrites the last element from array.")
            .identifier("assign.byRefForeachExpr")
            .tip("Unset the variable right after the loop.")
            .at(writes.get(0))
            .build());
  }

  /** In source order, what changes the variable or its reference after the offset. */
  private static void collectWrites(Node node, String name, int after, List<Node> writes) {
    if (node.end() <= after || node instanceof FunctionLike || node instanceof ClassDecl) {
      return;
    }
    if (node.start() >= after) {
      for (Expr target : targets(node)) {
        if (target instanceof Variable variable && name.equals(variable.name())) {
          writes.add(node);
        }
      }
    }
    node.forEachChild(child -> collectWrites(child, name, after, writes));
  }

  private static List<Expr> targets(Node node) {
    if (node instanceof Assign assign) {
      return List.of(assign.target());
    } else if (node instanceof AssignRef assign) {
      return List.of(assign.target());
    } else if (node instanceof ForeachStmt loop) {
      return List.of(loop.value());
    }
    return node instanceof UnsetStmt unset ? unset.exprs() : List.of();
  }
}
