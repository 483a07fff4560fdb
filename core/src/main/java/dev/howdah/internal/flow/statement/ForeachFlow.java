package dev.howdah.internal.flow.statement;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.narrowing.KnownIndexes;
import dev.howdah.internal.flow.narrowing.Narrowings;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.References;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code foreach}. */
public final class ForeachFlow {
  /** The largest shape whose keys are related to its values. */
  private static final int MAX_PAIRS = 16;

  private final Flow flow;
  private final ForeachStmt loop;
  private final Outcome source;
  private final Map<String, Type> tags;

  private ForeachFlow(Flow flow, ForeachStmt loop, Outcome source, Map<String, Type> tags) {
    this.flow = flow;
    this.loop = loop;
    this.source = source;
    this.tags = tags;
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
    boolean keepsVariables = flow.options().keepAlwaysIterableForeach();
    State entry =
        keepsVariables
            ? Refinement.apply(
                flow, Narrowings.isNot(flow, source, Types.EMPTY_ARRAY), source.after())
            : source.after();
    State head =
        FixedPoint.head(
            flow, entry, start -> flow.execute(loop.body(), enter(start)).nextIteration());
    int thrown = flow.effects().thrown().size();
    Completion body = flow.execute(loop.body(), enter(head));
    if (iterates.no()) {
      flow.effects().takeThrown(thrown);
      return Completion.normal(source.after());
    }
    Throws.ofIteration(flow, source);

    State next = released(body.nextIteration());
    State breaks = released(body.breaks());
    State after =
        State.join(next != null && breaks == null ? withRewrittenItems(next) : next, breaks);
    if (!iterates.yes()) {
      after =
          State.join(
              after,
              Refinement.apply(
                  flow,
                  Narrowings.is(flow, source, Types.union(Types.EMPTY_ARRAY, Types.OBJECT)),
                  source.after()));
    } else if (after != null && !keepsVariables) {
      after = after.merge(source.after());
    }
    return body.asLoop(after);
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
    state = tags.isEmpty() ? state : VarTags.applyTo(tags, variables, state);
    state = withIndexedItem(state);
    Key item = itemKey(state);
    return item == null
        ? state
        : pairKeysWithValues(state.bind(item, value).bind(untouchedKey(item, state), value), item);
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

  /** In a loop over {@code array_keys($array)}, the item at each of them exists. */
  private State withIndexedItem(State state) {
    Outcome array = loop.value() instanceof Variable ? KnownIndexes.arrayOfKeys(source) : null;
    Key index = array == null ? null : state.keys().of(loop.value());
    return array == null || index == null
        ? state
        : KnownIndexes.withItem(array, index, source.type().getIterableValueType(), state);
  }

  /** A key that is remembered for as long as the body leaves the loop's key variable alone. */
  private static Key untouchedKey(Key item, State state) {
    return state.keys().derived("iterating", item.parts().get(1));
  }

  /** Over a shape, finding out the key tells the value. */
  private State pairKeysWithValues(State before, Key item) {
    List<ArrayShape> shapes = source.type().getConstantArrays();
    Key value = loop.value() instanceof Variable ? before.keys().of(loop.value()) : null;
    if (shapes.size() != 1 || value == null || shapes.get(0).size() > MAX_PAIRS) {
      return before;
    }
    State state = before;
    for (int i = 0; i < shapes.get(0).size(); i++) {
      List<Implication.Guard> guards =
          List.of(new Implication.Guard(item.parts().get(1), shapes.get(0).key(i)));
      Binding result = Binding.of(shapes.get(0).value(i), Types.MIXED);
      state =
          state
              .imply(new Implication(guards, value, result))
              .imply(new Implication(guards, item, result));
    }
    return state;
  }

  /** The key of {@code $array[$key]}, which exists throughout an iteration. */
  private @Nullable Key itemKey(State state) {
    Expr key = loop.key();
    if (!(key instanceof Variable) || !source.type().isArray().yes() || source.isUnrepeatable()) {
      return null;
    }
    return state.keys().of(Exprs.at(key).offset(loop.expr(), key));
  }

  /** When every iteration leaves its item with another type, that is the type of all the items. */
  private State withRewrittenItems(State end) {
    Key array =
        Syntax.isPlace(loop.expr()) && source.type().isArray().yes()
            ? end.keys().of(loop.expr())
            : null;
    Binding current = array == null ? null : end.get(array);
    Binding written = current == null || !current.type().isArray().yes() ? null : itemAfter(end);
    if (array == null
        || current == null
        || written == null
        || !written.certain()
        || written.type().isNever()) {
      return end;
    }
    Type original = source.type().getIterableValueType();
    if (written.type().equals(original)
        && (!loop.byRef() || current.type().getIterableValueType().equals(original))) {
      return end;
    }
    Type type = current.type().mapValues(old -> written.type());
    Type nativeType =
        current.nativeType().isArray().yes()
            ? current.nativeType().mapValues(old -> written.nativeType())
            : current.nativeType();
    return end.assign(array, Binding.of(type, nativeType));
  }

  /** What an iteration leaves in its own item; null when that is unknown. */
  private @Nullable Binding itemAfter(State end) {
    Key item = loop.byRef() ? end.keys().of(loop.value()) : itemKey(end);
    if (item == null) {
      return null;
    }
    boolean isOwnItem =
        loop.byRef()
            || (!source.type().isConstantArray().yes() && end.get(untouchedKey(item, end)) != null);
    return isOwnItem ? end.get(item) : null;
  }
}
