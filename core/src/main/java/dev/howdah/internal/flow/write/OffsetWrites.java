package dev.howdah.internal.flow.write;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes to offsets: the new value is put into each container in turn, from the inside out. */
final class OffsetWrites {
  /** One dimension; the offset is null for {@code []}. */
  private record Step(Outcome fetch, @Nullable Type offset, boolean isKnownToExist) {}

  private static final Set<String> INDEX_FUNCTIONS =
      Set.of("count", "sizeof", "array_key_first", "array_key_last", "array_search");

  private final Flow flow;
  private final State state;
  private final Outcome root;
  private final List<Step> steps = new ArrayList<>(2);

  private OffsetWrites(Flow flow, Outcome place, State state) {
    this.flow = flow;
    this.state = state;
    Outcome link = place;
    while (link.expr() instanceof ArrayDimFetch fetch) {
      Expr dim = fetch.dim();
      steps.add(
          0,
          new Step(
              link,
              dim == null ? null : link.part(dim).type(),
              dim != null && state.remembered(fetch) != null));
      link = link.part(fetch.array());
    }
    root = Refinement.current(link, state);
  }

  static State store(Flow flow, Outcome place, Binding value, State state) {
    return new OffsetWrites(flow, place, state).store(value);
  }

  static State unset(Flow flow, Outcome place, State state) {
    return new OffsetWrites(flow, place, state).unset();
  }

  private State store(Binding value) {
    int count = steps.size();
    Type[] containers = containers(root.type(), count, true);
    Type[] written = write(containers, count, value.type(), true);
    boolean alike = root.type() == root.nativeType() && value.type() == value.nativeType();
    Type[] writtenNatively =
        alike
            ? written
            : write(containers(root.nativeType(), count, false), count, value.nativeType(), true);
    for (int i = 0; i < count; i++) {
      flow.visit(
          new Events.OffsetWrite(
              (ArrayDimFetch) steps.get(i).fetch.expr(),
              containers[i],
              written[i + 1],
              i == count - 1),
          state);
    }
    Throws.ofOffset(
        flow, steps.get(count - 1).fetch.expr(), containers[count - 1], "offsetSet", state);
    return remember(
        storeRoot(
            written[0],
            writtenNatively[0],
            announced(written[0], value.type()),
            AssignmentKind.OFFSET),
        containers,
        written,
        writtenNatively,
        count);
  }

  /**
   * A property is checked as its declared type with this one write applied, so that an earlier
   * wrong write is not blamed again.
   */
  private Type announced(Type actual, Type value) {
    PropertyReflection property = flow.isRecording() ? Properties.of(flow, root) : null;
    if (property == null) {
      return actual;
    }
    Type written = value;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Type container = i == 0 ? declaredContainer(property) : steps.get(i - 1).fetch.type();
      if (step.isKnownToExist && step.offset != null && container.isList().yes()) {
        written = container.setExistingOffsetValueType(step.offset, written);
      } else {
        written = container.setOffsetValueType(step.offset, written, true);
        written =
            container.isList().yes() && keepsList(step)
                ? Types.intersect(written, Types.LIST)
                : written;
      }
    }
    return written;
  }

  /** The members of the declared type that the property can hold here. */
  private Type declaredContainer(PropertyReflection property) {
    List<Type> possible = new ArrayList<>(property.readableType().unionMembers());
    return possible.removeIf(member -> member.isSuperTypeOf(root.type()).no())
            && !possible.isEmpty()
        ? Types.union(possible)
        : property.readableType();
  }

  private State unset() {
    int last = steps.size() - 1;
    Type offset = steps.get(last).offset;
    if (offset == null) {
      return state;
    }
    Type[] containers = containers(root.type(), last + 1, true);
    Type[] nativeContainers = containers(root.nativeType(), last + 1, false);
    Throws.ofOffset(flow, steps.get(last).fetch.expr(), containers[last], "offsetUnset", state);
    if (root.type().isError()) {
      return state;
    }
    Type[] written = write(containers, last, without(containers[last], offset), false);
    Type[] writtenNatively =
        write(nativeContainers, last, without(nativeContainers[last], offset), false);
    // Unlike a write, it creates none of the containers on its way.
    int existing = 0;
    while (existing < last && steps.get(existing).isKnownToExist) {
      existing++;
    }
    return remember(
        storeRoot(written[0], writtenNatively[0], written[0], AssignmentKind.UNSET_OFFSET),
        containers,
        written,
        writtenNatively,
        existing);
  }

  private static Type without(Type container, Type offset) {
    Type rest = container.unsetOffset(offset);
    return rest.isError() ? container : rest;
  }

  /** The container of each of the first {@code count} steps; a missing one starts out empty. */
  private Type[] containers(Type rootType, int count, boolean useRemembered) {
    Type[] containers = new Type[count];
    containers[0] =
        !rootType.isError()
            ? rootType
            : Presence.exists(flow, root).no() ? Types.EMPTY_ARRAY : Types.MIXED;
    for (int i = 1; i < count; i++) {
      Step step = steps.get(i - 1);
      Binding remembered =
          useRemembered && step.isKnownToExist ? state.remembered(step.fetch.expr()) : null;
      Type inner =
          remembered != null
              ? remembered.type()
              : step.offset == null
                  ? Types.ERROR
                  : containers[i - 1].getOffsetValueType(step.offset);
      if (inner.isError() || inner.isNever()) {
        inner = Types.EMPTY_ARRAY;
      } else if (!step.isKnownToExist
          && step.offset != null
          && inner.isArray().yes()
          && containers[i - 1].hasOffsetValueType(step.offset).maybe()) {
        inner = Types.union(inner, Types.EMPTY_ARRAY);
      }
      containers[i] = inner;
    }
    return containers;
  }

  /** The new value of each container, followed by the value itself. */
  private Type[] write(Type[] containers, int count, Type value, boolean creates) {
    Type[] written = new Type[count + 1];
    written[count] = value;
    for (int i = count - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Type container = containers[i];
      if (!container.isMixed() && !container.isArray().yes()) {
        Type usable = Types.intersect(container, flow.environment().offsetContainer(step.offset));
        container = usable.isNever() ? container : usable;
      }
      Type offset = step.offset;
      if (offset != null
          && (!creates
              || (step.isKnownToExist
                  && container.isArray().yes()
                  && !container.hasOffsetValueType(offset).no()))) {
        boolean extendsShape =
            creates
                && i < count - 1
                && containers[i + 1].isConstantArray().yes()
                && !container.isConstantArray().yes()
                && container.getIterableValueType().equals(containers[i + 1]);
        Type item = written[i + 1];
        written[i] =
            extendsShape
                ? Types.nonEmpty(container.mapValues(old -> item))
                : overwrite(container, offset, item, creates);
      } else {
        written[i] = container.setOffsetValueType(offset, written[i + 1], i == count - 1);
        if (container.isList().yes() && keepsList(step)) {
          written[i] = Types.intersect(written[i], Types.LIST);
        }
      }
    }
    return written;
  }

  /**
   * Whether the offset is at most one past the end: {@code count($list)}, or one more than an
   * existing index.
   */
  private boolean keepsList(Step step) {
    ArrayDimFetch fetch = (ArrayDimFetch) step.fetch.expr();
    Key list = state.keys().of(fetch.array());
    Expr dim = fetch.dim();
    if (list == null || dim == null) {
      return false;
    }
    if (dim instanceof BinaryOp sum && sum.operator() == InfixOperator.PLUS) {
      Expr index = isOne(sum.right()) ? sum.left() : isOne(sum.left()) ? sum.right() : null;
      Key indexKey = index == null ? null : state.keys().of(index);
      return indexKey != null && state.get(state.keys().offset(list, indexKey)) != null;
    }
    boolean isLast =
        dim instanceof BinaryOp difference
            && difference.operator() == InfixOperator.MINUS
            && isOne(difference.right());
    BoundCall call = step.fetch.part(isLast ? ((BinaryOp) dim).left() : dim).call();
    Arg array = call == null ? null : call.argument(call.name().equals("array_search") ? 1 : 0);
    return call != null
        && array != null
        && INDEX_FUNCTIONS.contains(call.name())
        && state.keys().of(array.value()) == list;
  }

  private static boolean isOne(Expr expr) {
    return expr instanceof IntLiteral literal && literal.value() == 1;
  }

  private static Type overwrite(Type container, Type offset, Type value, boolean certainly) {
    if (!container.isArray().yes()) {
      return container;
    }
    if (certainly && (offset.intValue() != null || offset.stringValue() != null)) {
      Type written = container.setOffsetValueType(offset, value, true);
      return container.isList().yes() && !written.isList().yes()
          ? Types.intersect(written, Types.LIST)
          : written;
    }
    Type written = container.setExistingOffsetValueType(offset, value);
    return certainly ? Types.nonEmpty(written) : written;
  }

  private State storeRoot(Type type, Type nativeType, Type announced, AssignmentKind kind) {
    boolean isObject = root.type().isObject().yes() && !root.type().isNever();
    boolean isProperty =
        root.expr() instanceof PropertyFetch || root.expr() instanceof StaticPropertyFetch;
    if (!isObject && isProperty) {
      return PropertyWrites.store(flow, root, Binding.of(type, nativeType), announced, kind, state);
    }
    if (!isObject && Syntax.isPlace(root.expr())) {
      return Writes.store(flow, root, Binding.of(type, nativeType), kind, state);
    }
    // An ArrayAccess object stays in its place, but its contents change.
    if (!(root.expr() instanceof Variable)) {
      flow.impure(root.expr(), "propertyAssign", "property assignment");
    }
    if (isProperty) {
      flow.visit(
          new Events.PropertyWrite(root.expr(), root.type(), root.nativeType(), kind), state);
    }
    Key key = state.keys().existing(root.expr());
    return key == null ? state : state.forgetContents(key);
  }

  /** Remembers the offsets that the containers' types cannot tell apart. */
  private State remember(
      State after, Type[] containers, Type[] written, Type[] writtenNatively, int count) {
    State result = after;
    for (int i = 0;
        i < count && steps.get(i).offset != null && !containers[i].isString().yes();
        i++) {
      Type offset = requireNonNull(steps.get(i).offset);
      boolean inType =
          (offset.intValue() != null || offset.stringValue() != null)
              && written[i].hasOffsetValueType(offset).yes();
      Key key = inType || written[i].isError() ? null : result.keys().of(steps.get(i).fetch.expr());
      if (key != null) {
        result = result.bind(key, Binding.of(written[i + 1], writtenNatively[i + 1]));
      }
    }
    return result;
  }
}
