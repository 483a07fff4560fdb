package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.php.ast.Eval;
import dev.howdah.php.ast.Exit;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.Print;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Throw;
import dev.howdah.types.Types;

/** The language constructs that act like calls: throw, exit, print, include, eval and backticks. */
public final class ConstructFlow {
  private static final Binding NO_RESULT = Binding.of(Types.NON_ACCEPTING_NEVER);

  private ConstructFlow() {}

  public static Outcome throwOf(Flow flow, Throw node, State before) {
    Stmt statement = flow.documentedStatement();
    Outcome thrown = flow.evaluate(node.expr(), before);
    if (statement instanceof ExpressionStmt whole && whole.expr() == node) {
      thrown = VarTags.applyToValue(flow, statement, thrown);
    }
    flow.mayThrow(node, thrown.after(), thrown.type());
    return flow.outcome(node, NO_RESULT, before, thrown.after());
  }

  public static Outcome exit(Flow flow, Exit node, State before) {
    String keyword = node.isDie() ? "die" : "exit";
    flow.impure(node, keyword, keyword);
    return flow.outcome(node, NO_RESULT, before, flow.pass(node.expr(), before));
  }

  public static Outcome print(Flow flow, Print node, State before) {
    flow.impure(node, "print", "print");
    return flow.outcome(
        node, Binding.of(Types.constantInt(1)), before, flow.pass(node.expr(), before));
  }

  public static Outcome include(Flow flow, Include node, State before) {
    String keyword = node.includeKind().keyword().replace("_once", "");
    Outcome included = runOtherCode(flow, node, node.expr(), keyword, before);
    // The file can define any variable, and any constant that was found missing.
    State after = included.after().opened();
    return included.endingIn(
        after.keys().knowsName("defined")
            ? after.forgetAll(key -> isMissingConstant(key, after))
            : after);
  }

  private static boolean isMissingConstant(Key key, State state) {
    Binding result =
        key.kind() == Key.Kind.FUNCTION_CALL && key.name().equals("defined")
            ? state.get(key)
            : null;
    return result != null && result.type().isFalse().yes();
  }

  public static Outcome eval(Flow flow, Eval node, State before) {
    return runOtherCode(flow, node, node.expr(), "eval", before);
  }

  private static Outcome runOtherCode(
      Flow flow, Expr node, Expr operand, String keyword, State before) {
    State after = flow.pass(operand, before);
    flow.mayThrowAnything(node, after);
    flow.impure(node, keyword, keyword);
    return flow.outcome(node, Binding.MIXED, before, after);
  }

  public static Outcome shell(Flow flow, ShellExec node, State before) {
    State state = before;
    for (Expr part : node.parts()) {
      state = flow.pass(part, state);
    }
    flow.impure(node, "functionCall", "call to function shell_exec()");
    return flow.outcome(
        node, Binding.of(Types.union(Types.STRING, Types.FALSE, Types.NULL)), before, state);
  }
}
