package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.ElseClause;
import dev.howdah.php.ast.ElseIfClause;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Throw;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/**
 * Recognises the condition that closes a chain of cases, where being always true only shows that
 * the chain is complete.
 */
final class LastConditions {
  private LastConditions() {}

  static boolean isLast(Expr condition, Scope scope) {
    List<Node> parents = Surroundings.of(condition, scope);
    if (parents.size() < 2) {
      return false;
    }
    Node parent = parents.get(0);
    if (parent instanceof MatchArm arm && parents.get(1) instanceof Match match) {
      return endsWith(match.arms(), arm) && endsWith(arm.conditions(), condition);
    }
    if (parent instanceof ElseIfClause clause && parents.get(1) instanceof IfStmt statement) {
      ElseClause otherwise = statement.elseClause();
      return endsWith(statement.elseIfs(), clause)
          && (otherwise == null
              || (otherwise.body().size() == 1 && isThrow(otherwise.body().get(0))));
    }
    return parent instanceof IfStmt statement
        && statement.elseIfs().isEmpty()
        && statement.elseClause() == null
        && precedesFinalThrow(statement, parents.get(1));
  }

  private static boolean precedesFinalThrow(IfStmt statement, Node owner) {
    List<Node> block = new ArrayList<>();
    owner.forEachChild(
        child -> {
          if (child instanceof Stmt) {
            block.add(child);
          }
        });
    int size = block.size();
    return size >= 2 && block.get(size - 2) == statement && isThrow(block.get(size - 1));
  }

  private static boolean isThrow(Node node) {
    return node instanceof ExpressionStmt statement && statement.expr() instanceof Throw;
  }

  private static boolean endsWith(List<? extends Node> nodes, Node node) {
    return !nodes.isEmpty() && nodes.get(nodes.size() - 1) == node;
  }
}
