package dev.howdah.internal.flow.write;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.OmittedExpr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/**
 * Stores values in places. A write has two steps, as in PHP: the place's own parts are evaluated,
 * then, once the value is known, it is stored.
 */
public final class Writes {
  private Writes() {}

  /** Evaluates the parts of a place that is about to be overwritten. */
  public static Outcome locate(Flow flow, Expr target, State state) {
    Expr link = target;
    flow.roles().markWritten(link);
    while (link instanceof ArrayDimFetch fetch) {
      link = fetch.array();
      flow.roles().markWritten(link);
    }
    return flow.evaluate(target, state);
  }

  /** Locates any target, a destructuring one too, and stores a value in it. */
  public static State assign(Flow flow, Expr target, Binding value, State state) {
    if (target instanceof ListExpr list) {
      return destructure(flow, list, value, state);
    }
    Outcome place = locate(flow, target, state);
    return store(flow, place, value, AssignmentKind.PLAIN, place.after());
  }

  /** Stores a value in a place that has been evaluated. Anything but a place is left alone. */
  public static State store(
      Flow flow, Outcome place, Binding value, AssignmentKind kind, State state) {
    return switch (place.expr().kind()) {
      case VARIABLE -> storeVariable(flow, place, value, kind, state);
      case ARRAY_DIM_FETCH -> OffsetWrites.store(flow, place, value, state);
      case PROPERTY_FETCH, STATIC_PROPERTY_FETCH ->
          PropertyWrites.store(flow, place, value, kind, state);
      default -> state;
    };
  }

  private static State storeVariable(
      Flow flow, Outcome place, Binding value, AssignmentKind kind, State state) {
    Variable variable = (Variable) place.expr();
    Expr nameExpr = variable.nameExpr();
    String name = nameExpr == null ? variable.name() : place.part(nameExpr).type().stringValue();
    if (name == null) {
      return state;
    }
    flow.visit(new Events.VariableWrite(variable, value.type(), kind), state);
    if (kind == AssignmentKind.PLAIN) {
      flow.record(place.typed(value));
    }
    Key key = state.keys().variable(name);
    return References.afterWrite(key, value, kind, state.assign(key, value));
  }

  private static State destructure(Flow flow, ListExpr list, Binding value, State before) {
    flow.roles().markWritten(list);
    flow.visit(list, before);
    if (!value.type().isMixed()) {
      Throws.ofOffset(flow, list, value.type(), "offsetGet", before);
    }
    State state = before;
    int index = 0;
    for (ArrayItem item : list.items()) {
      Type key = Types.constantInt(index++);
      if (item.value() instanceof OmittedExpr) {
        continue;
      }
      flow.visit(item, state);
      Expr keyExpr = item.key();
      if (keyExpr != null) {
        Outcome evaluated = flow.evaluate(keyExpr, state);
        key = evaluated.type();
        state = evaluated.after();
      }
      state =
          assign(
              flow, item.value(), value.combine(Binding.of(key), Type::getOffsetValueType), state);
    }
    flow.record(flow.outcome(list, value, before, state));
    return state;
  }

  /** {@code unset} of an evaluated place. */
  public static State unset(Flow flow, Outcome place, State state) {
    Expr expr = place.expr();
    if (expr instanceof ArrayDimFetch) {
      return OffsetWrites.unset(flow, place, state);
    }
    if (expr instanceof PropertyFetch) {
      flow.impure(expr, "propertyUnset", "property unset");
    }
    Key key = state.keys().existing(expr);
    return key == null ? state : References.release(key, state.assign(key, null));
  }
}
