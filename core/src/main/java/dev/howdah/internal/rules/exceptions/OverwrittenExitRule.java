package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FinallyExits;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Throw;
import dev.howdah.scope.Scope;

/** A {@code finally} block lets the exits before it take effect. */
final class OverwrittenExitRule extends GatheringRule<FinallyExits> {
  OverwrittenExitRule() {
    super(FinallyExits.class, 4, "finally.exitPoint");
  }

  @Override
  protected void check(FinallyExits exits, Scope scope, Complaints complaints) {
    if (exits.overriddenExits().isEmpty()) {
      return;
    }
    for (Stmt exit : exits.overriddenExits()) {
      complaints
          .on(exit)
          .add(
              "finally.exitPoint",
              "This "
                  + describe(exit)
                  + " is overwritten by a different one in the finally block below.");
    }
    for (Stmt exit : exits.finallyExits()) {
      complaints
          .on(exit)
          .add("finally.exitPoint", "The overwriting " + describe(exit) + " is on this line.");
    }
  }

  private static String describe(Stmt exit) {
    return switch (exit.kind()) {
      case RETURN_STMT -> "return";
      case BREAK_STMT -> "break";
      case CONTINUE_STMT -> "continue";
      default ->
          exit instanceof ExpressionStmt statement && statement.expr() instanceof Throw
              ? "throw"
              : "exit point";
    };
  }
}
