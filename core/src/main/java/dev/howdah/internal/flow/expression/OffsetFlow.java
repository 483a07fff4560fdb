package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** Reads of offsets. */
public final class OffsetFlow {
  private OffsetFlow() {}

  public static Outcome evaluate(Flow flow, ArrayDimFetch fetch, State before) {
    return Chains.follow(
        flow,
        flow.evaluate(fetch.array(), before),
        false,
        (container, state) -> read(flow, fetch, container, before, state));
  }

  private static Outcome read(
      Flow flow, ArrayDimFetch fetch, Outcome container, State before, State start) {
    Expr dim = fetch.dim();
    if (dim == null) {
      return flow.outcome(fetch, Types.NEVER, Types.NEVER, before, start);
    }
    Outcome offset = flow.evaluate(dim, start);
    State after = offset.after();
    if (!flow.roles().isWritten(fetch)) {
      Throws.ofOffset(
          flow,
          fetch,
          container.type(),
          flow.roles().isQuiet(fetch) ? "offsetExists" : "offsetGet",
          after);
    }
    Binding remembered = after.remembered(fetch);
    return flow.outcome(
        fetch,
        remembered != null ? remembered : item(flow, fetch, container, offset),
        before,
        after);
  }

  private static Binding item(Flow flow, ArrayDimFetch fetch, Outcome container, Outcome offset) {
    Type type =
        hasOwnGetter(flow, container.type())
            ? callGetter(flow, fetch, offset)
            : container.type().getOffsetValueType(offset.type());
    boolean alike =
        container.type() == container.nativeType() && offset.type() == offset.nativeType();
    return Binding.of(
        type, alike ? type : container.nativeType().getOffsetValueType(offset.nativeType()));
  }

  private static boolean hasOwnGetter(Flow flow, Type container) {
    if (!container.isObject().yes()
        || !flow.environment().arrayAccess().isSuperTypeOf(container).yes()) {
      return false;
    }
    MethodReflection getter = flow.reflection().findMethod(container, "offsetGet", null);
    return getter != null && !getter.isBuiltin();
  }

  /** The method may be generic or have an extension, so it is called like any other. */
  private static Type callGetter(Flow flow, ArrayDimFetch fetch, Outcome offset) {
    Expr call =
        Exprs.at(fetch)
            .methodCall(fetch.array(), "offsetGet", List.of(Exprs.argument(offset.expr())));
    return flow.probe(call, offset.after(), flow.facts()).type();
  }
}
