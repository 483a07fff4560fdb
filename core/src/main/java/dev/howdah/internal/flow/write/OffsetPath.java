package dev.howdah.internal.flow.write;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated place such as {@code $a[$i]['k'][]}: the root {@code $a}, and a step for each
 * offset.
 */
final class OffsetPath {
  /** One dimension; the offset is null for {@code []}. */
  record Step(Outcome fetch, @Nullable Type offset, boolean isKnownToExist) {
    ArrayDimFetch node() {
      return (ArrayDimFetch) fetch.expr();
    }
  }

  private final Flow flow;
  private final State state;
  private final Outcome root;
  private final List<Step> steps = new ArrayList<>(2);

  OffsetPath(Flow flow, Outcome place, State state) {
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

  /** The root, with the type that it has now that the value has been evaluated. */
  Outcome root() {
    return root;
  }

  int length() {
    return steps.size();
  }

  Step step(int index) {
    return steps.get(index);
  }

  /** The container of each step; a missing one starts out empty. */
  Type[] containers() {
    Type[] containers = startingWith(root.type());
    for (int i = 1; i < containers.length; i++) {
      Step step = steps.get(i - 1);
      Binding remembered = step.isKnownToExist ? state.remembered(step.node()) : null;
      containers[i] =
          remembered != null ? orEmpty(remembered.type()) : inner(containers[i - 1], step);
    }
    return containers;
  }

  Type[] nativeContainers() {
    Type[] containers = startingWith(root.nativeType());
    for (int i = 1; i < containers.length; i++) {
      containers[i] = inner(containers[i - 1], steps.get(i - 1));
    }
    return containers;
  }

  private Type[] startingWith(Type rootType) {
    Type[] containers = new Type[steps.size()];
    if (rootType.isError()) {
      containers[0] = Presence.exists(flow, root).no() ? Types.EMPTY_ARRAY : Types.MIXED;
    } else {
      containers[0] = rootType;
    }
    return containers;
  }

  private static Type inner(Type container, Step step) {
    Type offset = step.offset;
    if (offset == null) {
      return Types.EMPTY_ARRAY;
    }
    Type inner = orEmpty(container.getOffsetValueType(offset));
    boolean mayBeCreated =
        !step.isKnownToExist
            && inner.isArray().yes()
            && container.hasOffsetValueType(offset).maybe();
    return mayBeCreated ? Types.union(inner, Types.EMPTY_ARRAY) : inner;
  }

  private static Type orEmpty(Type type) {
    return type.isError() || type.isNever() ? Types.EMPTY_ARRAY : type;
  }
}
