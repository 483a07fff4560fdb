package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Yield;
import dev.howdah.php.ast.YieldFrom;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/**
 * {@code yield} and {@code yield from}. Whoever resumes the generator may throw anything into it.
 */
public final class YieldFlow {
  private YieldFlow() {}

  public static Outcome evaluate(Flow flow, Yield node, State before) {
    Expr keyExpr = node.key();
    Expr valueExpr = node.value();
    Outcome key = keyExpr == null ? null : flow.evaluate(keyExpr, before);
    State afterKey = key == null ? before : key.after();
    Outcome value = valueExpr == null ? null : flow.evaluate(valueExpr, afterKey);
    State after = value == null ? afterKey : value.after();
    suspend(
        flow,
        new Effects.Yielded(
            node,
            before,
            key == null ? Types.INT : key.type(),
            value == null ? Types.NULL : value.type()),
        after);
    flow.impure(node, "yield", "yield");
    Signature signature = after.frame().signature();
    Type sent = signature == null ? Types.MIXED : generatorPart(signature.returnType(), "TSend");
    return flow.outcome(node, sent, Types.MIXED, before, after);
  }

  public static Outcome evaluate(Flow flow, YieldFrom node, State before) {
    Outcome source = flow.evaluate(node.expr(), before);
    Type type = source.type();
    suspend(
        flow,
        new Effects.Yielded(node, before, type.getIterableKeyType(), type.getIterableValueType()),
        source.after());
    flow.impure(node, "yieldFrom", "yield from");
    return flow.outcome(node, generatorPart(type, "TReturn"), Types.MIXED, before, source.after());
  }

  private static void suspend(Flow flow, Effects.Yielded yielded, State state) {
    flow.effects().yielded().add(yielded);
    flow.mayThrowAnything(yielded.node(), state);
  }

  private static Type generatorPart(Type generator, String template) {
    Type part = generator.getTemplateType("Generator", template);
    return part.isError() ? Types.MIXED : part;
  }
}
