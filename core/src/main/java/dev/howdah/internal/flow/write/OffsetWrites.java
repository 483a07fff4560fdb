package dev.howdah.internal.flow.write;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes to offsets: the new value is put into each container in turn, from the inside out. An
 * array named {@code written} holds the new value of each container, followed by the value itself.
 */
final class OffsetWrites {
  private final Flow flow;
  private final State state;
  private final OffsetPath path;
  private final Outcome root;
  private final int last;

  private OffsetWrites(Flow flow, Outcome place, State state) {
    this.flow = flow;
    this.state = state;
    path = new OffsetPath(flow, place, state);
    root = path.root();
    last = path.length() - 1;
  }

  static State store(Flow flow, Outcome place, Binding value, State state) {
    return new OffsetWrites(flow, place, state).store(value);
  }

  static State unset(Flow flow, Outcome place, State state) {
    return new OffsetWrites(flow, place, state).unset();
  }

  private State store(Binding value) {
    Type[] containers = path.containers();
    Type[] written = storeIn(containers, value.type());
    boolean alike = root.type() == root.nativeType() && value.type() == value.nativeType();
    Type[] writtenNatively = alike ? written : storeIn(path.nativeContainers(), value.nativeType());
    for (int i = 0; i <= last; i++) {
      flow.visit(
          new Events.OffsetWrite(path.step(i).node(), containers[i], written[i + 1], i == last),
          state);
    }
    Throws.ofOffset(flow, path.step(last).node(), containers[last], "offsetSet", state);
    State after =
        storeRoot(
            Binding.of(written[0], writtenNatively[0]),
            announced(written[0], value.type()),
            AssignmentKind.OFFSET);
    Key holder = state.keys().existing(root.expr());
    Type first = path.step(0).offset();
    if (holder != null && first != null && !holder.references().isEmpty()) {
      after =
          References.afterItemWrite(
              holder, first, Binding.of(written[1], writtenNatively[1]), after);
    }
    return remember(after, containers, written, writtenNatively, path.length());
  }

  private Type[] storeIn(Type[] containers, Type value) {
    Type[] written = new Type[last + 2];
    written[last + 1] = value;
    for (int i = last; i >= 0; i--) {
      OffsetPath.Step step = path.step(i);
      Type offset = step.offset();
      Type container = writable(containers[i], offset);
      Type item = written[i + 1];
      if (offset == null
          || !step.isKnownToExist()
          || !container.isArray().yes()
          || container.hasOffsetValueType(offset).no()) {
        written[i] =
            keepList(container, step, container.setOffsetValueType(offset, item, i == last));
      } else if (i < last && fillsShape(containers, i) && holdsOnly(container, containers[i + 1])) {
        // Code that fills in one of an array's records key by key is taken to treat them all alike.
        written[i] = Types.nonEmpty(container.mapValues(old -> item));
      } else {
        written[i] = overwrite(container, offset, item);
      }
    }
    return written;
  }

  /** The part of a container's type that an offset can be written to, if there is any. */
  private Type writable(Type container, @Nullable Type offset) {
    if (container.isMixed() || container.isArray().yes()) {
      return container;
    }
    Type usable = Types.intersect(container, flow.environment().offsetContainer(offset));
    return usable.isNever() ? container : usable;
  }

  private boolean fillsShape(Type[] containers, int step) {
    return containers[step + 1].isConstantArray().yes()
        || (step + 1 < last
            && holdsOnly(containers[step + 1], containers[step + 2])
            && fillsShape(containers, step + 1));
  }

  private static boolean holdsOnly(Type container, Type item) {
    return !container.isConstantArray().yes() && container.getIterableValueType().equals(item);
  }

  private Type keepList(Type container, OffsetPath.Step step, Type written) {
    return container.isList().yes() && ListIndexes.leavesNoGap(step, state)
        ? Types.intersect(written, Types.LIST)
        : written;
  }

  private static Type overwrite(Type array, Type offset, Type value) {
    if (!Offsets.isSingleKey(offset)) {
      return Types.nonEmpty(array.setExistingOffsetValueType(offset, value));
    }
    Type written = array.setOffsetValueType(offset, value, true);
    return array.isList().yes() && !written.isList().yes()
        ? Types.intersect(written, Types.LIST)
        : written;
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
    for (int i = last; i >= 0; i--) {
      OffsetPath.Step step = path.step(i);
      Type offset = step.offset();
      Type container = i == 0 ? declaredContainer(property) : path.step(i - 1).fetch().type();
      written =
          step.isKnownToExist() && offset != null && container.isList().yes()
              ? container.setExistingOffsetValueType(offset, written)
              : keepList(container, step, container.setOffsetValueType(offset, written, true));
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
    for (int i = 0; i <= last; i++) {
      if (path.step(i).offset() == null) {
        return state;
      }
    }
    Type[] containers = path.containers();
    Throws.ofOffset(flow, path.step(last).node(), containers[last], "offsetUnset", state);
    if (root.type().isError()) {
      return state;
    }
    Type[] written = unsetIn(containers);
    Type[] writtenNatively = unsetIn(path.nativeContainers());
    // Unlike a write, it creates none of the containers on its way.
    int existing = 0;
    while (existing < last && path.step(existing).isKnownToExist()) {
      existing++;
    }
    State after =
        storeRoot(
            Binding.of(written[0], writtenNatively[0]), written[0], AssignmentKind.UNSET_OFFSET);
    return remember(after, containers, written, writtenNatively, existing);
  }

  private Type[] unsetIn(Type[] containers) {
    Type[] written = new Type[last + 1];
    Type rest = containers[last].unsetOffset(requireNonNull(path.step(last).offset()));
    written[last] = rest.isError() ? containers[last] : rest;
    for (int i = last - 1; i >= 0; i--) {
      Type offset = requireNonNull(path.step(i).offset());
      Type container = writable(containers[i], offset);
      written[i] =
          container.isArray().yes()
              ? container.setExistingOffsetValueType(offset, written[i + 1])
              : container;
    }
    return written;
  }

  private State storeRoot(Binding value, Type announced, AssignmentKind kind) {
    boolean isObject = root.type().isObject().yes() && !root.type().isNever();
    boolean isProperty =
        root.expr() instanceof PropertyFetch || root.expr() instanceof StaticPropertyFetch;
    if (!isObject && isProperty) {
      return PropertyWrites.store(flow, root, value, announced, kind, state);
    }
    if (!isObject && Syntax.isPlace(root.expr())) {
      return Writes.store(flow, root, value, kind, state);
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
    if (key == null) {
      return state;
    }
    // An unset takes back what isset() found out of the object.
    return kind == AssignmentKind.UNSET_OFFSET && state.get(key) != null
        ? state.forgetContents(key).bind(key, value)
        : state.forgetContents(key);
  }

  /**
   * Remembers those of the first {@code count} offsets that the containers' types cannot tell
   * apart.
   */
  private State remember(
      State after, Type[] containers, Type[] written, Type[] writtenNatively, int count) {
    State result = after;
    for (int i = 0; i < count; i++) {
      Type offset = path.step(i).offset();
      if (offset == null || containers[i].isString().yes()) {
        break;
      }
      boolean inType = Offsets.isSingleKey(offset) && written[i].hasOffsetValueType(offset).yes();
      Key key = inType || written[i].isError() ? null : result.keys().of(path.step(i).node());
      if (key != null) {
        result = result.bind(key, Binding.of(written[i + 1], writtenNatively[i + 1]));
      }
    }
    return result;
  }
}
