package dev.howdah.internal.flow.expression;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.KeyTable;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Reads of variables, offsets and properties. */
public final class FetchFlow {
  private FetchFlow() {}

  public static Outcome variable(Flow flow, Variable variable, State state) {
    String name = variable.name();
    if (name != null) {
      if (KeyTable.isSuperglobal(name)) {
        flow.impure(
            variable,
            "superglobal",
            flow.roles().isWritten(variable)
                ? "assign to superglobal variable"
                : "access to superglobal variable");
      }
      Binding value = Variables.read(state.keys().variable(name), state);
      return flow.outcome(variable, value.type(), value.nativeType(), state, state);
    }
    Outcome dynamic = flow.evaluate(requireNonNull(variable.nameExpr()), state);
    List<Type> types = new ArrayList<>();
    for (String candidate : dynamic.type().getConstantStrings()) {
      types.add(Variables.read(state.keys().variable(candidate), dynamic.after()).type());
    }
    return flow.outcome(
        variable,
        types.isEmpty() ? Types.MIXED : Types.union(types),
        Types.MIXED,
        state,
        dynamic.after());
  }

  public static Outcome offset(Flow flow, ArrayDimFetch fetch, State before) {
    return Chains.follow(
        flow,
        flow.evaluate(fetch.array(), before),
        false,
        (container, state) -> {
          Expr dim = fetch.dim();
          if (dim == null) {
            return flow.outcome(fetch, Types.NEVER, Types.NEVER, before, state);
          }
          Outcome offset = flow.evaluate(dim, state);
          if (!flow.roles().isWritten(fetch)) {
            Throws.ofOffset(
                flow,
                fetch,
                container.type(),
                flow.roles().isQuiet(fetch) ? "offsetExists" : "offsetGet",
                offset.after());
          }
          Binding remembered = offset.after().remembered(fetch);
          if (remembered != null) {
            return flow.outcome(
                fetch, remembered.type(), remembered.nativeType(), before, offset.after());
          }
          Type type = read(flow, fetch, container, offset, offset.after());
          boolean alike =
              container.type() == container.nativeType() && offset.type() == offset.nativeType();
          return flow.outcome(
              fetch,
              type,
              alike ? type : container.nativeType().getOffsetValueType(offset.nativeType()),
              before,
              offset.after());
        });
  }

  private static Type read(
      Flow flow, ArrayDimFetch fetch, Outcome container, Outcome offset, State state) {
    Type type = container.type();
    MethodReflection getter =
        type.isObject().yes() && flow.environment().arrayAccess().isSuperTypeOf(type).yes()
            ? flow.reflection().findMethod(type, "offsetGet", null)
            : null;
    if (getter == null || getter.isBuiltin()) {
      return type.getOffsetValueType(offset.type());
    }
    // The method may be generic or have an extension, so it is called like any other.
    Expr call =
        Exprs.at(fetch)
            .methodCall(fetch.array(), "offsetGet", List.of(Exprs.argument(offset.expr())));
    return flow.probe(call, state, flow.facts()).type();
  }

  public static Outcome property(Flow flow, PropertyFetch fetch, State before) {
    return Chains.follow(
        flow,
        flow.evaluate(fetch.receiver(), before),
        fetch.nullsafe(),
        (object, state) -> member(flow, fetch, object.type(), object.nativeType(), before, state));
  }

  public static Outcome staticProperty(Flow flow, StaticPropertyFetch fetch, State before) {
    if (fetch.classRef() instanceof Name name) {
      if (!flow.roles().isWritten(fetch)) {
        flow.impure(fetch, "staticPropertyAccess", "static property access");
      }
      Type owner = ClassNames.receiverType(flow, name, before.frame());
      return member(flow, fetch, owner, owner, before, before);
    }
    return Chains.follow(
        flow,
        flow.evaluate((Expr) fetch.classRef(), before),
        false,
        (value, state) ->
            member(
                flow,
                fetch,
                ClassNames.objectsOf(value.type()),
                value.nativeType(),
                before,
                state));
  }

  private static Outcome member(
      Flow flow, Expr fetch, Type owner, Type nativeOwner, State before, State start) {
    Node nameNode = Properties.nameNode(fetch);
    Outcome dynamic = nameNode instanceof Expr expr ? flow.evaluate(expr, start) : null;
    State state = dynamic == null ? start : dynamic.after();
    List<String> names =
        dynamic == null
            ? List.of(((Identifier) nameNode).name())
            : dynamic.type().getConstantStrings();
    Type type = names.isEmpty() ? Types.MIXED : null;
    Type nativeType = type;
    boolean isWritten = flow.roles().isWritten(fetch);
    if (dynamic != null && fetch instanceof PropertyFetch && flow.phpVersion() >= 80400) {
      Throws.ofDeclared(flow, fetch, null, state);
    }
    for (String name : names) {
      PropertyReflection property = Properties.find(flow, owner, name, state);
      Type own =
          property == null
              ? (owner.isMixed() ? Types.MIXED : Types.ERROR)
              : isWritten && !property.isReadable()
                  ? property.writableType()
                  : property.readableType();
      Type ownNative =
          property == null || nativeOwner.isMixed() ? Types.MIXED : property.nativeType();
      type = type == null ? own : Types.union(type, own);
      nativeType = nativeType == null ? ownNative : Types.union(nativeType, ownNative);
      if (property != null && !isWritten) {
        Throws.ofHook(flow, fetch, property, property.getHook(), state);
      }
      if (property != null && property.isReadOnly()) {
        markReadOnly(fetch, state);
      }
    }
    Binding remembered = state.remembered(fetch);
    return remembered != null
        ? flow.outcome(fetch, remembered.type(), remembered.nativeType(), before, state)
        : flow.outcome(fetch, requireNonNull(type), requireNonNull(nativeType), before, state);
  }

  private static void markReadOnly(Expr fetch, State state) {
    Key key = state.keys().of(fetch);
    if (key != null) {
      key.markReadOnly();
    }
  }
}
