package dev.howdah.internal.flow.write;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Writes to instance and static properties. */
final class PropertyWrites {
  private PropertyWrites() {}

  static State store(Flow flow, Outcome place, Binding value, AssignmentKind kind, State before) {
    return store(flow, place, value, announced(flow, place, value, kind), kind, before);
  }

  /** A call that changes a property in place is not blamed for an earlier wrong write. */
  private static Type announced(Flow flow, Outcome place, Binding value, AssignmentKind kind) {
    PropertyReflection property =
        kind == AssignmentKind.REFERENCE && flow.isRecording() ? Properties.of(flow, place) : null;
    return property != null && !property.readableType().isSuperTypeOf(place.type()).yes()
        ? property.writableType()
        : value.type();
  }

  /** The rules see {@code announced} as the assigned type. */
  static State store(
      Flow flow, Outcome place, Binding value, Type announced, AssignmentKind kind, State before) {
    Expr expr = place.expr();
    PropertyReflection property = Properties.of(flow, place);
    flow.visit(new Events.PropertyWrite(expr, announced, value.nativeType(), kind), before);
    flow.impure(expr, "propertyAssign", "property assignment");
    addThrowPoints(flow, place, property, value.type(), before);

    State state =
        expr instanceof PropertyFetch fetch ? changeReceiver(fetch, kind, before) : before;
    Key key = state.keys().of(expr);
    if (key == null) {
      return state;
    }
    flow.effects().mutated().add(key);
    if (property != null && property.isReadOnly()) {
      key.markReadOnly();
    }
    return References.afterWrite(
        key,
        value,
        kind,
        state.assign(key, property == null ? value : stored(flow, property, value)));
  }

  /** The object's methods may now give other results, and a computed name may mean any property. */
  private static State changeReceiver(PropertyFetch fetch, AssignmentKind kind, State before) {
    Key receiver = before.keys().existing(fetch.receiver());
    State state =
        receiver == null
            ? before
            : before.forgetDependents(
                receiver, key -> isOutdatedBy(fetch, key) && key.parts().get(0) == receiver);
    return kind != AssignmentKind.COMPOUND
            && Syntax.isThis(fetch.receiver())
            && fetch.name() instanceof Identifier name
        ? state.markInitialized(name.name())
        : state;
  }

  private static boolean isOutdatedBy(PropertyFetch written, Key member) {
    return member.kind() == Key.Kind.METHOD_CALL
        || (member.kind() == Key.Kind.PROPERTY
            && written.name() instanceof Expr
            && !member.isReadOnly());
  }

  /** What a read gives back; null when that is up to a hook or a magic method. */
  private static @Nullable Binding stored(Flow flow, PropertyReflection property, Binding value) {
    if (!property.canChangeTypeAfterAssignment()) {
      return null;
    }
    return property.hasNativeType()
        ? value.map(type -> coerce(flow, type, property.nativeType()))
        : value;
  }

  private static Type coerce(Flow flow, Type value, Type declared) {
    if (declared.isSuperTypeOf(value).yes()) {
      return value;
    }
    return Types.intersect(value.toCoercedArgumentType(flow.syntax().strictTypes()), declared);
  }

  private static void addThrowPoints(
      Flow flow, Outcome place, @Nullable PropertyReflection property, Type value, State state) {
    Expr expr = place.expr();
    if (property != null
        && property.hasNativeType()
        && !property.nativeType().accepts(value, true).yes()) {
      flow.mayThrow(expr, state, flow.reflection().objectType("TypeError"));
    }
    if (property != null && property.isNative()) {
      Throws.ofHook(flow, expr, property, property.setHook(), state);
    } else if (expr instanceof PropertyFetch fetch) {
      Throws.ofMagicMethod(flow, expr, place.part(fetch.receiver()).type(), "__set", state);
    }
  }
}
