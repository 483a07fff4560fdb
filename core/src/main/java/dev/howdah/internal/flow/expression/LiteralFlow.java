package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Keywords;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Scalars, interpolated strings and global constants. */
public final class LiteralFlow {
  private LiteralFlow() {}

  public static Outcome of(Flow flow, Expr expr, Type type, State state) {
    return flow.outcome(expr, type, type, state, state);
  }

  public static Outcome string(Flow flow, StringLiteral literal, State state) {
    return of(flow, literal, Types.constantString(literal.value(), flow.reflection()), state);
  }

  public static Outcome interpolated(Flow flow, InterpolatedString string, State before) {
    State state = before;
    Binding text = null;
    for (Expr expr : string.parts()) {
      Outcome part = flow.evaluate(expr, state);
      text =
          text == null
              ? part.value().map(Type::toStringType)
              : text.combine(part.value(), Operators::concat);
      state = part.after();
      Throws.ofToString(flow, part);
    }
    return flow.outcome(
        string, text != null ? text : Binding.of(Types.constantString("")), before, state);
  }

  public static Outcome constant(Flow flow, ConstFetch fetch, State state) {
    Type keyword = Keywords.typeOf(fetch);
    if (keyword != null) {
      return of(flow, fetch, keyword, state);
    }
    Binding remembered = state.remembered(fetch);
    if (remembered != null) {
      return flow.outcome(fetch, remembered, state, state);
    }
    ConstantReflection constant = flow.reflection().findConstant(fetch.name());
    return of(flow, fetch, constant == null ? Types.ERROR : constant.type(), state);
  }
}
