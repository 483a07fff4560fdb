package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FinallyExits;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FinallyClause;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.TryStmt;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A {@code finally} block lets the exits before it take effect. */
final class OverwrittenExitRule extends GatheringRule<FinallyExits> {
  OverwrittenExitRule() {
    super(FinallyExits.class, 4, "finally.exitPoint");
  }

  @Override
  protected void check(FinallyExits exits, Scope scope, Complaints complaints) {
    List<Stmt> overridden = withoutNestedThrows(exits.overriddenExits(), exits.node(), scope);
    List<Stmt> overriding = withoutNestedThrows(exits.finallyExits(), exits.node(), scope);
    if (overridden.isEmpty() || overriding.isEmpty()) {
      return;
    }
    for (Stmt exit : overridden) {
      complaints
          .on(exit)
          .add(
              "finally.exitPoint",
              "This "
                  + describe(exit)
                  + " is overwritten by a different one in the finally block below.");
    }
    for (Stmt exit : overriding) {
      complaints
          .on(exit)
          .add("finally.exitPoint", "The overwriting " + describe(exit) + " is on this line.");
    }
  }

  /** What an inner {@code try} or its {@code catch} throws is that statement's own affair. */
  private static List<Stmt> withoutNestedThrows(List<Stmt> exits, Node outer, Scope scope) {
    List<Stmt> kept = new ArrayList<>(exits);
    kept.removeIf(exit -> isThrow(exit) && isInInnerTry(exit, outer, scope));
    return kept;
  }

  private static boolean isInInnerTry(Stmt exit, Node outer, Scope scope) {
    Node child = exit;
    for (Node parent : Surroundings.of(exit, scope)) {
      if (parent instanceof TryStmt attempt) {
        if (attempt.start() <= outer.start() && attempt.end() >= outer.end()) {
          return false;
        }
        if (!(child instanceof FinallyClause)) {
          return true;
        }
      }
      child = parent;
    }
    return false;
  }

  private static boolean isThrow(Stmt exit) {
    return exit instanceof ExpressionStmt statement && statement.expr() instanceof Throw;
  }

  private static String describe(Stmt exit) {
    return switch (exit.kind()) {
      case RETURN_STMT -> "return";
      case BREAK_STMT -> "break";
      case CONTINUE_STMT -> "continue";
      default -> isThrow(exit) ? "throw" : "exit point";
    };
  }
}
