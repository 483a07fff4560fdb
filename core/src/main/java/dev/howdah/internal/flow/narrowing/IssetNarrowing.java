package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.common.Superglobals;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Isset;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.scope.Branch;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Narrowing by {@code isset} and {@code empty}. */
public final class IssetNarrowing {
  private IssetNarrowing() {}

  static Narrowing isset(Flow flow, Outcome whole, Isset isset, boolean truthy) {
    Narrowing result = Narrowing.NONE;
    if (truthy) {
      for (Expr expr : isset.exprs()) {
        result = result.and(isSet(flow, whole.part(expr)));
      }
      return result;
    }
    // With several operands, it is only known which one failed when the others cannot.
    int candidates = 0;
    for (Expr expr : isset.exprs()) {
      if (isset.exprs().size() == 1 || !Presence.isSet(flow, whole.part(expr)).yes()) {
        result = isNotSet(flow, whole.part(expr));
        candidates++;
      }
    }
    return candidates == 1 ? result : Narrowing.NONE;
  }

  static Narrowing empty(Flow flow, Outcome subject, boolean truthy) {
    if (subject.expr() instanceof Variable && Presence.exists(flow, subject).no()) {
      return Narrowing.NONE;
    }
    if (!truthy) {
      return isSet(flow, subject).and(flow.narrow(subject, Branch.TRUTHY));
    }
    if (Presence.exists(flow, subject).yes()) {
      return flow.narrow(subject, Branch.FALSY);
    }
    String name = Syntax.variableName(subject.expr());
    if (name == null || subject.type().isError()) {
      return Narrowing.NONE;
    }
    return Narrowing.of(
        subject.after().keys().variable(name),
        subject,
        Narrowing.Effect.INTERSECT_IF_DEFINED,
        Types.removeTruthy(subject.type()));
  }

  /** The subject and everything on the way to it is there and not null. */
  public static Narrowing isSet(Flow flow, Outcome subject) {
    Narrowing way = Narrowing.NONE;
    Expr expr = subject.expr();
    if (expr instanceof ArrayDimFetch fetch && fetch.dim() != null) {
      Outcome container = subject.part(fetch.array());
      way = isSet(flow, container).and(hasOffset(flow, container, subject.part(fetch.dim())));
    } else if (expr instanceof PropertyFetch fetch) {
      Outcome receiver = subject.part(fetch.receiver());
      way = isSet(flow, receiver).and(hasProperty(flow, receiver, fetch.name()));
    } else if (expr instanceof StaticPropertyFetch fetch
        && fetch.classRef() instanceof Expr owner) {
      Outcome holder = subject.part(owner);
      way = isSet(flow, holder).and(Narrowings.isNot(flow, holder, Types.BOOL));
    } else if (expr instanceof Variable && Presence.exists(flow, subject).no()) {
      return Narrowing.NONE;
    }
    return way.and(Narrowings.isNot(flow, subject, Types.NULL));
  }

  public static Narrowing isNotSet(Flow flow, Outcome subject) {
    Trinary exists = Presence.exists(flow, subject);
    boolean nullable = !subject.type().isNull().no();
    String name = Syntax.variableName(subject.expr());
    if (exists.no()) {
      return Narrowing.NONE;
    }
    if (name != null && !Superglobals.includes(name)) {
      Key key = subject.after().keys().variable(name);
      return Narrowing.of(
          key,
          subject,
          nullable ? Narrowing.Effect.INTERSECT_IF_DEFINED : Narrowing.Effect.UNDEFINE,
          Types.NULL);
    }
    if (exists.yes()) {
      return nullable ? Narrowings.is(flow, subject, Types.NULL) : Narrowing.NONE;
    }
    if (!nullable && subject.expr() instanceof ArrayDimFetch fetch && fetch.dim() != null) {
      Outcome container = subject.part(fetch.array());
      Type offset = subject.part(fetch.dim()).type();
      if (Offsets.isSingleKey(offset)
          && container.type().isConstantArray().yes()
          && Presence.exists(flow, container).yes()) {
        return Narrowings.isNot(flow, container, Types.hasOffset(offset));
      }
    }
    return Narrowing.NONE;
  }

  private static Narrowing hasProperty(Flow flow, Outcome receiver, Node name) {
    boolean isMixed = receiver.type().isMixed();
    if (name instanceof Identifier written
        && (isMixed || !receiver.type().hasProperty(written.name()).yes())) {
      return Narrowings.is(
          flow, receiver, Types.intersect(Types.OBJECT, Types.hasProperty(written.name())));
    }
    return isMixed ? Narrowings.is(flow, receiver, Types.OBJECT) : Narrowing.NONE;
  }

  private static Narrowing hasOffset(Flow flow, Outcome container, Outcome offset) {
    Type type = container.type();
    if (type.isMixed()) {
      return Narrowing.NONE;
    }
    if (Offsets.isSingleKey(offset.type())) {
      return Narrowings.is(flow, container, Types.hasOffset(offset.type()));
    }
    if (!type.isArray().yes() || type.isIterableAtLeastOnce().no()) {
      return Narrowing.NONE;
    }
    return Narrowings.is(flow, offset, valuesThatIndex(type, offset.type()));
  }

  /** The values that PHP turns into one of the array's keys. */
  private static Type valuesThatIndex(Type array, Type offset) {
    Type keys = array.getIterableKeyType();
    if (!keys.isConstantScalarValue().yes()) {
      if (keys.isInteger().yes() && offset.isString().yes()) {
        return keys.toStringType();
      }
      if (keys.isInteger().yes() && offset.isInteger().yes()) {
        return keys;
      }
      return Types.remove(Types.MIXED, Types.union(Types.ARRAY, Types.OBJECT, Types.RESOURCE));
    }
    List<Type> values = new ArrayList<>(List.of(keys, keys.toStringType()));
    if (!array.hasOffsetValueType(Types.constantInt(0)).no()) {
      values.add(Types.FALSE);
    }
    if (!array.hasOffsetValueType(Types.constantInt(1)).no()) {
      values.add(Types.TRUE);
    }
    if (!array.hasOffsetValueType(Types.constantString("")).no()) {
      values.add(Types.NULL);
    }
    if (!keys.isInteger().no()) {
      values.add(Types.FLOAT);
    }
    return Types.union(values);
  }
}
