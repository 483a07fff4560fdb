package dev.howdah.internal.flow.statement;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.narrowing.Narrowings;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.References;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code foreach}. */
public final class ForeachFlow {

  private record Walk(Completion body, @Nullable State next) implements FixedPoint.Iteration {}

  private final Flow flow;
  private final ForeachStmt loop;
  private final Outcome source;
  private final Map<String, Type> tags;
  private final IteratedItems items;

  private ForeachFlow(Flow flow, ForeachStmt loop, Outcome source, Map<String, Type> tags) {
    this.flow = flow;
    this.loop = loop;
    this.source = source;
    this.tags = tags;
    items = new IteratedItems(loop, source);
  }

  public static Completion execute(Flow flow, ForeachStmt loop, State before) {
    Map<String, Type> tags = VarTags.of(flow, loop, before);
    String name = Syntax.variableName(loop.expr());
    Type tagged = name == null ? null : tags.get(name);
    State start =
        name == null || tagged == null
            ? before
            : before.assignVariable(name, Binding.of(tagged, Types.MIXED));
    return new ForeachFlow(flow, loop, flow.evaluate(loop.expr(), start), tags).execute();
  }

  private Completion execute() {
    Type type = source.type();
    Trinary iterates = type.isIterable().no() ? Trinary.MAYBE : type.isIterableAtLeastOnce();
    State entry =
        flow.options().keepAlwaysIterableForeach()
            ? Refinement.apply(
                flow, Narrowings.isNot(flow, source, Types.EMPTY_ARRAY), source.after())
            : source.after();
    int thrown = flow.effects().thrown().size();
    Walk last = FixedPoint.walk(flow, loop, entry, this::walk);
    if (iterates.no()) {
      flow.effects().takeThrown(thrown);
      return Completion.normal(source.after());
    }
    Throws.ofIteration(flow, source);

    return last.body.asLoop(leave(last, iterates));
  }

  private Walk walk(State head) {
    Completion body = flow.execute(loop.body(), enter(head));
    return new Walk(body, body.nextIteration());
  }

  /** The state after the loop; null when it is never left normally. */
  private @Nullable State leave(Walk last, Trinary iterates) {
    State next = released(last.next);
    State breaks = released(last.body.breaks());
    State after = State.join(next != null && breaks == null ? items.afterAll(next) : next, breaks);
    if (!iterates.yes()) {
      Narrowing empty = Narrowings.is(flow, source, Types.union(Types.EMPTY_ARRAY, Types.OBJECT));
      return State.join(after, Refinement.apply(flow, empty, source.after()));
    }
    return after == null || flow.options().keepAlwaysIterableForeach()
        ? after
        : after.merge(source.after());
  }

  /** Sets the key and the value for one iteration. */
  private State enter(State head) {
    Binding value = source.value().map(Type::getIterableValueType);
    State state = Writes.assign(flow, loop.value(), value, requireNonNull(released(head)));
    Key alias = alias(state);
    if (alias != null) {
      state = References.rebindToItem(alias, source, source.type().getIterableKeyType(), state);
    }
    List<String> variables = Syntax.assignedVariables(loop.value());
    Expr key = loop.key();
    if (key != null) {
      state = Writes.assign(flow, key, source.value().map(Type::getIterableKeyType), state);
      variables = Lists.concat(variables, Syntax.assignedVariables(key));
    }
    return items.enter(value, tags.isEmpty() ? state : VarTags.applyTo(tags, variables, state));
  }

  /** The value variable when it is taken by reference; otherwise null. */
  private @Nullable Key alias(State state) {
    return loop.byRef() && loop.value() instanceof Variable ? state.keys().of(loop.value()) : null;
  }

  /**
   * The variable outlasts its iteration as a reference, but code does not mean to write through it.
   */
  private @Nullable State released(@Nullable State state) {
    Key alias = state == null ? null : alias(state);
    return state == null || alias == null ? state : References.release(alias, state);
  }
}
