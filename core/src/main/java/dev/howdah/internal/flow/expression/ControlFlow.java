package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Eval;
import dev.howdah.php.ast.Exit;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.Print;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.Yield;
import dev.howdah.php.ast.YieldFrom;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/**
 * Expressions that hand control elsewhere: throw, exit, yield, include, eval, print and backticks.
 */
public final class ControlFlow {
  private ControlFlow() {}

  public static Outcome throwOf(Flow flow, Throw node, State before) {
    Outcome thrown = flow.evaluate(node.expr(), before);
    flow.mayThrow(node, thrown.after(), thrown.type());
    return flow.outcome(
        node, Types.NON_ACCEPTING_NEVER, Types.NON_ACCEPTING_NEVER, before, thrown.after());
  }

  public static Outcome exit(Flow flow, Exit node, State before) {
    String keyword = node.isDie() ? "die" : "exit";
    flow.impure(node, keyword, keyword);
    return flow.outcome(
        node,
        Types.NON_ACCEPTING_NEVER,
        Types.NON_ACCEPTING_NEVER,
        before,
        flow.pass(node.expr(), before));
  }

  public static Outcome print(Flow flow, Print node, State before) {
    flow.impure(node, "print", "print");
    return flow.outcome(
        node, Types.constantInt(1), Types.constantInt(1), before, flow.pass(node.expr(), before));
  }

  public static Outcome include(Flow flow, Include node, State before) {
    String keyword = node.includeKind().keyword().replace("_once", "");
    Outcome included = runsOtherCode(flow, node, node.expr(), keyword, before);
    // The file can define any variable.
    return included.endingIn(included.after().opened());
  }

  public static Outcome eval(Flow flow, Eval node, State before) {
    return runsOtherCode(flow, node, node.expr(), "eval", before);
  }

  private static Outcome runsOtherCode(
      Flow flow, Expr node, Expr operand, String keyword, State before) {
    State after = flow.pass(operand, before);
    flow.mayThrowAnything(node, after);
    flow.impure(node, keyword, keyword);
    return flow.outcome(node, Types.MIXED, Types.MIXED, before, after);
  }

  public static Outcome shell(Flow flow, ShellExec node, State before) {
    State state = before;
    for (Expr part : node.parts()) {
      state = flow.pass(part, state);
    }
    flow.impure(node, "functionCall", "call to function shell_exec()");
    Type type = Types.union(Types.STRING, Types.FALSE, Types.NULL);
    return flow.outcome(node, type, type, before, state);
  }

  public static Outcome yieldOf(Flow flow, Yield node, State before) {
    Expr keyExpr = node.key();
    Expr valueExpr = node.value();
    Outcome key = keyExpr == null ? null : flow.evaluate(keyExpr, before);
    State state = key == null ? before : key.after();
    Outcome value = valueExpr == null ? null : flow.evaluate(valueExpr, state);
    state = value == null ? state : value.after();
    suspend(
        flow,
        new Effects.Yielded(
            node,
            before,
            key == null ? Types.INT : key.type(),
            value == null ? Types.NULL : value.type()),
        "yield",
        "yield",
        state);
    Signature signature = state.frame().signature();
    return flow.outcome(
        node,
        signature == null ? Types.MIXED : generatorPart(signature.returnType(), "TSend"),
        Types.MIXED,
        before,
        state);
  }

  public static Outcome yieldFrom(Flow flow, YieldFrom node, State before) {
    Outcome source = flow.evaluate(node.expr(), before);
    suspend(
        flow,
        new Effects.Yielded(
            node, before, source.type().getIterableKeyType(), source.type().getIterableValueType()),
        "yieldFrom",
        "yield from",
        source.after());
    Type result = generatorPart(source.type(), "TReturn");
    return flow.outcome(node, result, Types.MIXED, before, source.after())
        .withCall(null, false, true);
  }

  private static void suspend(
      Flow flow, Effects.Yielded yielded, String identifier, String description, State state) {
    flow.effects().yielded().add(yielded);
    flow.mayThrowAnything(yielded.node(), state);
    flow.impure(yielded.node(), identifier, description);
  }

  private static Type generatorPart(Type generator, String template) {
    Type part = generator.getTemplateType("Generator", template);
    return part.isError() ? Types.MIXED : part;
  }
}
