package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.KnownIndexes;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code foreach} reveals of {@code $array[$key]}, and what its body makes of the items. */
final class IteratedItems {
  /** The largest shape whose keys are related to its values. */
  private static final int MAX_PAIRS = 16;

  private final ForeachStmt loop;
  private final Outcome source;

  IteratedItems(ForeachStmt loop, Outcome source) {
    this.loop = loop;
    this.source = source;
  }

  /** Adds what is known of the current item, once the loop's variables are set. */
  State enter(Binding value, State before) {
    State state = withIndexedItem(before);
    Key item = itemKey(state);
    return item == null
        ? state
        : pairKeysWithValues(state.bind(item, value).bind(untouchedKey(item, state), value), item);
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
  State afterAll(State end) {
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
