package dev.howdah.internal.flow.write;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.Reference;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** PHP's references: a write to one side of {@code $alias = &$place} is seen on the other. */
public final class References {
  /**
   * A holder with more references passes none on, since each new alias would be tied to them all.
   */
  private static final int MAX_INHERITED = 64;

  private References() {}

  /**
   * Makes a variable an alias of an evaluated place.
   *
   * @param before the state in which the place was reached, perhaps through this very variable
   */
  public static State tie(Key alias, Outcome place, State before, State state) {
    return link(alias, place, Reference.Extent.WHOLE, Types.MIXED, before, state);
  }

  /** Makes a variable an alias of one item of an evaluated place, and of nothing else. */
  public static State rebindToItem(Key alias, Outcome container, Type offset, State before) {
    return link(alias, container, Reference.Extent.ITEM, offset, before, release(alias, before));
  }

  /**
   * Goes outwards to the variable or property that holds the place; {@code extent} is the way so
   * far.
   */
  private static State link(
      Key alias, Outcome place, Reference.Extent extent, Type offset, State before, State state) {
    if (place.expr() instanceof ArrayDimFetch fetch) {
      Expr dim = fetch.dim();
      return link(
          alias,
          place.part(fetch.array()),
          extent.within(Reference.Extent.ITEM),
          dim == null ? Types.NON_NEGATIVE_INT : place.part(dim).type(),
          before,
          state);
    }
    Key holder = Syntax.isPlace(place.expr()) ? state.keys().of(place.expr()) : null;
    if (holder == null) {
      return state;
    }
    State linked = mark(alias, extent, holder, Binding.of(offset), state);
    if (holder.references().size() > MAX_INHERITED) {
      return linked;
    }
    // The alias also shares what its holder shared, which is how $node = &$node[$key] stays tied to
    // its tree.
    for (Reference older : holder.references()) {
      Binding olderOffset = before.get(older.marker());
      if (olderOffset != null && older.extent() == Reference.Extent.WHOLE) {
        linked =
            mark(
                alias,
                extent,
                older.otherSide(holder),
                Binding.of(offset).withCertainty(olderOffset.certain()),
                linked);
      } else if (olderOffset != null && older.alias() == holder) {
        linked = mark(alias, extent.within(older.extent()), older.holder(), olderOffset, linked);
      }
    }
    return linked;
  }

  private static State mark(
      Key alias, Reference.Extent extent, Key holder, Binding offset, State state) {
    return alias == holder
        ? state
        : state.bind(state.keys().reference(alias, extent, holder), offset);
  }

  /** Ends a variable's references, as {@code unset} does. */
  public static State release(Key variable, State before) {
    State state = before;
    for (Reference reference : variable.references()) {
      state = state.assign(reference.marker(), null);
    }
    return state;
  }

  /** Carries a new value of a variable or a property over to whatever shares it. */
  static State afterWrite(Key written, Binding value, AssignmentKind kind, State before) {
    State state = before;
    for (Reference reference : written.references()) {
      Binding marker = state.get(reference.marker());
      if (marker == null) {
        continue;
      }
      if (reference.extent() == Reference.Extent.WHOLE) {
        // A property's key may have come to mean that of another object.
        boolean certain = marker.certain() && written.isVariable();
        state = update(reference.otherSide(written), old -> value, certain, state);
      } else if (reference.alias() == written) {
        BinaryOperator<Type> store =
            (container, item) -> withItem(container, reference.extent(), marker.type(), item);
        state =
            update(reference.holder(), old -> old.combine(value, store), marker.certain(), state);
      } else if (kind == AssignmentKind.PLAIN) {
        // The holder is another array now.
        state = state.assign(reference.marker(), null);
      }
    }
    return state;
  }

  /** Carries a new value of one of a holder's items over to the aliases of that item. */
  static State afterItemWrite(Key holder, Type offset, Binding item, State before) {
    State state = before;
    for (Reference reference : holder.references()) {
      Binding marker =
          reference.holder() == holder && reference.extent() != Reference.Extent.WHOLE
              ? state.get(reference.marker())
              : null;
      if (marker != null && !marker.type().toArrayKey().isSuperTypeOf(offset.toArrayKey()).no()) {
        boolean isItem = reference.extent() == Reference.Extent.ITEM;
        boolean certain =
            isItem
                && marker.certain()
                && Offsets.isSingleKey(offset)
                && offset.equals(marker.type());
        state = update(reference.alias(), old -> isItem ? item : Binding.MIXED, certain, state);
      }
    }
    return state;
  }

  /**
   * Changes a place, surely or possibly. Of a property that is not remembered, only what was read
   * from it changes.
   */
  private static State update(
      Key key, UnaryOperator<Binding> change, boolean certain, State state) {
    Binding old = state.get(key);
    if (old == null) {
      return state.assign(key, null);
    }
    Binding changed = change.apply(old);
    return state.assign(key, certain ? changed : old.union(changed, state.keys().memo()));
  }

  private static Type withItem(Type container, Reference.Extent extent, Type offset, Type item) {
    if (!container.isArray().yes()) {
      return container;
    }
    if (extent == Reference.Extent.WITHIN_ITEM) {
      return container.getOffsetValueType(offset).isObject().yes()
          ? container
          : withItem(container, Reference.Extent.ITEM, offset, Types.MIXED);
    }
    if (container.isList().yes()
        && !container.isConstantArray().yes()
        && offset.isInteger().yes()) {
      return Types.nonEmpty(container.setExistingOffsetValueType(offset, item));
    }
    Type written = container.setOffsetValueType(offset, item, true);
    return written.isError() ? container : written;
  }
}
