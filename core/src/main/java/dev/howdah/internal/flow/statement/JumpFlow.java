package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** {@code return}, {@code break}, {@code continue} and {@code goto}. */
public final class JumpFlow {
  private JumpFlow() {}

  public static Completion returnOf(Flow flow, ReturnStmt statement, State before) {
    Expr expr = statement.expr();
    Outcome value =
        expr == null ? null : VarTags.applyToValue(flow, statement, flow.evaluate(expr, before));
    flow.effects().returned().add(new Effects.Returned(statement, before, value));
    return Completion.jump(statement, value == null ? before : value.after(), 0);
  }

  public static Completion leaveLoop(
      Flow flow, Stmt statement, @Nullable Expr levels, State state) {
    long count = levels instanceof IntLiteral literal ? literal.value() : 1;
    return Completion.jump(
        statement, flow.pass(levels, state), (int) Math.max(1, Math.min(count, Integer.MAX_VALUE)));
  }

  /** A jump that is not followed goes on with the next statement. */
  public static Completion goTo(Flow flow, GotoStmt jump, State state) {
    return flow.gotos().isFollowed(jump)
        ? Completion.jump(jump, state, 0)
        : Completion.normal(state);
  }
}
