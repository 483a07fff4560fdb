package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;

/** {@code echo}, and text outside PHP's tags. */
public final class OutputFlow {
  private OutputFlow() {}

  public static Completion echo(Flow flow, EchoStmt statement, State before) {
    State state = before;
    for (Expr expr : statement.exprs()) {
      Outcome value = flow.evaluate(expr, state);
      Throws.ofToString(flow, value);
      state = value.after();
    }
    flow.impure(statement, "echo", "echo");
    return Completion.normal(state);
  }

  public static Completion inlineHtml(Flow flow, Stmt statement, State state) {
    flow.impure(statement, "betweenPhpTags", "output between PHP opening and closing tags");
    return Completion.normal(state);
  }
}
