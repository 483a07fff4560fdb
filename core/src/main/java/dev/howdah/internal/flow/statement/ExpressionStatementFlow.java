package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.Node;
import dev.howdah.scope.Branch;

/** An expression that stands as a statement. */
public final class ExpressionStatementFlow {
  private ExpressionStatementFlow() {}

  public static Completion execute(Flow flow, ExpressionStmt statement, State before) {
    Expr expr = statement.expr();
    Effects effects = flow.effects();
    int thrown = effects.thrown().size();
    int impurities = effects.impurities().size();
    flow.roles().markUnused(expr);
    Outcome outcome = flow.evaluate(expr, before);
    if (!isAssignment(expr)
        && flow.isRecording()
        && effects.impurities().size() == impurities
        && !throwsExplicitly(effects, thrown)) {
      flow.visit(new Events.Noop(expr, containsAssignment(expr)), before);
    }
    State state = Refinement.apply(flow, flow.narrow(outcome, Branch.COMPLETED), outcome.after());
    return outcome.terminates() ? Completion.jump(statement, state, 0) : Completion.normal(state);
  }

  private static boolean throwsExplicitly(Effects effects, int from) {
    for (int i = from; i < effects.thrown().size(); i++) {
      if (effects.thrown().get(i).isExplicit()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAssignment(Node node) {
    return node instanceof Assign
        || node instanceof AssignRef
        || node instanceof AssignOp
        || node instanceof IncDec;
  }

  private static boolean containsAssignment(Node node) {
    boolean[] found = {isAssignment(node)};
    if (!Syntax.isClosure(node)) {
      node.forEachChild(child -> found[0] = found[0] || containsAssignment(child));
    }
    return found[0];
  }
}
