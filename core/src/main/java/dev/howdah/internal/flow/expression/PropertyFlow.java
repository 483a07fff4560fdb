package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Types;

/** Reads of instance and static properties. */
public final class PropertyFlow {
  private final Flow flow;
  private final Expr fetch;
  private final State before;

  private PropertyFlow(Flow flow, Expr fetch, State before) {
    this.flow = flow;
    this.fetch = fetch;
    this.before = before;
  }

  public static Outcome evaluate(Flow flow, PropertyFetch fetch, State before) {
    PropertyFlow read = new PropertyFlow(flow, fetch, before);
    return Chains.follow(
        flow,
        flow.evaluate(fetch.receiver(), before),
        fetch.nullsafe(),
        (object, state) -> read.from(object.value(), state));
  }

  public static Outcome evaluate(Flow flow, StaticPropertyFetch fetch, State before) {
    PropertyFlow read = new PropertyFlow(flow, fetch, before);
    if (fetch.classRef() instanceof Name name) {
      if (!flow.roles().isWritten(fetch)) {
        flow.impure(fetch, "staticPropertyAccess", "static property access");
      }
      return read.from(Binding.of(ClassNames.receiverType(flow, name, before.frame())), before);
    }
    return Chains.follow(
        flow,
        flow.evaluate((Expr) fetch.classRef(), before),
        false,
        (value, state) ->
            read.from(Binding.of(ClassNames.objectsOf(value.type()), value.nativeType()), state));
  }

  private Outcome from(Binding owner, State start) {
    Node nameNode = Properties.nameNode(fetch);
    if (nameNode instanceof Identifier name) {
      return flow.outcome(fetch, named(owner, name.name(), start), before, start).orRemembered();
    }
    Outcome names = flow.evaluate((Expr) nameNode, start);
    State state = names.after();
    if (fetch instanceof PropertyFetch && flow.phpVersion() >= 80400) {
      // Any property may be meant, and so any hook.
      Throws.ofDeclared(flow, fetch, null, state);
    }
    Binding value = null;
    for (String name : names.type().getConstantStrings()) {
      Binding own = named(owner, name, state);
      value = value == null ? own : value.combine(own, Types::union);
    }
    return flow.outcome(fetch, value == null ? Binding.MIXED : value, before, state).orRemembered();
  }

  private Binding named(Binding owner, String name, State state) {
    PropertyReflection property = Properties.find(flow, owner.type(), name, state);
    boolean isWritten = flow.roles().isWritten(fetch);
    if (!isWritten
        && fetch instanceof PropertyFetch
        && (property == null || !property.isNative())) {
      Throws.ofKnownMagicMethod(
          flow, fetch, owner.type(), flow.roles().isQuiet(fetch) ? "__isset" : "__get", state);
    }
    if (property == null) {
      return Binding.of(owner.type().isMixed() ? Types.MIXED : Types.ERROR, Types.MIXED);
    }
    if (!isWritten) {
      Throws.ofHook(flow, fetch, property, property.getHook(), state);
    }
    Key readOnly = property.isReadOnly() ? state.keys().of(fetch) : null;
    if (readOnly != null) {
      readOnly.markReadOnly();
    }
    return Binding.of(
        isWritten && !property.isReadable() ? property.writableType() : property.readableType(),
        owner.nativeType().isMixed() ? Types.MIXED : property.nativeType());
  }
}
