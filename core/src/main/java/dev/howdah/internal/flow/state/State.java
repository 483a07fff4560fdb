package dev.howdah.internal.flow.state;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.Expr;
import dev.howdah.types.Trinary;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Widening;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The variables and remembered expressions at one point. Immutable, with shared structure. */
public final class State {
  private static final int MERGED_IN_TURN = 32;

  final SlotMap<Binding> bindings;
  final Implications implications;
  private final Frame frame;
  private final boolean open;

  State(Frame frame, SlotMap<Binding> bindings, Implications implications, boolean open) {
    this.frame = frame;
    this.bindings = bindings;
    this.implications = implications;
    this.open = open;
  }

  /** A state in which nothing is known. */
  public static State empty(Frame frame) {
    return new State(frame, SlotMap.empty(), Implications.NONE, false);
  }

  public Frame frame() {
    return frame;
  }

  public KeyTable keys() {
    return frame.keys();
  }

  /** The same knowledge in a frame that shares this one's keys. */
  public State in(Frame other) {
    return new State(other, bindings, implications, open);
  }

  /** Whether variables may exist that the code never set: at the top level or after extract. */
  public boolean isOpen() {
    return open || frame.node() == null;
  }

  /**
   * The state once unseen code has had the variables: there may be more, and none implies another.
   */
  public State opened() {
    return new State(frame, bindings, Implications.NONE, true);
  }

  /** The same knowledge, where variables may exist that the code never set. */
  public State withUnknownVariables() {
    return new State(frame, bindings, implications, true);
  }

  public @Nullable Binding get(Key key) {
    return bindings.get(key.slot);
  }

  /** What is certainly remembered about an expression. */
  public @Nullable Binding remembered(Expr expr) {
    Key key = keys().existing(expr);
    Binding binding = key == null ? null : get(key);
    return binding != null && binding.certain() ? binding : null;
  }

  public Trinary isDefined(Key variable) {
    Binding binding = get(variable);
    if (binding != null) {
      return binding.certain() ? Trinary.YES : Trinary.MAYBE;
    }
    return variable.kind() == Key.Kind.SUPERGLOBAL
        ? Trinary.YES
        : isOpen() ? Trinary.MAYBE : Trinary.NO;
  }

  /** Refines what is known of an unchanged value; null forgets it. */
  public State bind(Key key, @Nullable Binding binding) {
    return with(bindings.put(key.slot, binding), implications);
  }

  /** Gives the key a new value, which outdates all that was derived from the old one. */
  public State assign(Key key, @Nullable Binding binding) {
    State cleared = forgetDependents(key, dependent -> true);
    return with(cleared.bindings.put(key.slot, binding), cleared.implications.forget(key));
  }

  public State assignVariable(String name, Binding value) {
    return assign(keys().variable(name), value);
  }

  /** Notes that a property of {@code $this} has been given a value. */
  public State markInitialized(String property) {
    return bind(keys().initialized(property), Binding.MIXED);
  }

  /** Forgets what was read from an object that a call may have changed. */
  public State forgetContents(Key object) {
    State state =
        forgetDependents(
            object, dependent -> !dependent.isReadOnly() || dependent.parts().get(0) != object);
    for (Key dependent : object.dependents) {
      if (!dependent.references().isEmpty()) {
        state = state.forgetAliasesOf(dependent);
      }
    }
    return state;
  }

  private State forgetAliasesOf(Key holder) {
    State state = this;
    for (Reference reference : holder.references()) {
      Binding alias = get(reference.marker()) == null ? null : get(reference.alias());
      if (alias != null && !alias.type().isObject().yes()) {
        state = state.assign(reference.alias(), Binding.MIXED.withCertainty(alias.certain()));
      }
    }
    return state;
  }

  /** Forgets those of the expressions containing the key that pass the test. */
  public State forgetDependents(Key key, Predicate<Key> test) {
    SlotMap<Binding> left = bindings;
    Implications valid = implications;
    for (Key dependent : key.dependents) {
      if (test.test(dependent)) {
        left = left.put(dependent.slot, null);
        valid = valid.forget(dependent);
      }
    }
    return with(left, valid);
  }

  /** Forgets every remembered expression that passes the test. */
  public State forgetAll(Predicate<Key> test) {
    State[] result = {this};
    forEach(
        (key, binding) -> {
          if (test.test(key)) {
            result[0] = result[0].assign(key, null);
          }
        });
    return result[0];
  }

  public void forEach(BiConsumer<Key, Binding> action) {
    bindings.forEach((slot, binding) -> action.accept(keys().at(slot), binding));
  }

  /** This state plus the bindings of another that pass the test, whatever its frame. */
  public State inherit(State outer, Predicate<Key> test) {
    State[] result = {this};
    outer.forEach(
        (key, binding) -> {
          if (test.test(key)) {
            result[0] = result[0].bind(outer.keys() == keys() ? key : keys().adopt(key), binding);
          }
        });
    return result[0];
  }

  public State imply(Implication implication) {
    return with(bindings, implications.add(implication));
  }

  /** Applies the implications that the narrowing of these keys has made true. */
  public State conclude(List<Key> narrowed) {
    State state = this;
    List<Key> pending = narrowed;
    for (int i = 0; i < pending.size(); i++) {
      Key guard = pending.get(i);
      for (Key target : guard.guarded) {
        State next = state.conclude(guard, target);
        if (next != state && !pending.contains(target)) {
          pending = new ArrayList<>(pending);
          pending.add(target);
        }
        state = next;
      }
    }
    return state;
  }

  private State conclude(Key guard, Key target) {
    State state = this;
    for (Implication implication : implications.of(target)) {
      if (implication.isGuardedBy(guard) && implication.holdsIn(this)) {
        Binding result = implication.result();
        Binding current = state.get(target);
        if (result != null && current != null) {
          result =
              new Binding(
                  Types.intersect(current.type(), result.type()),
                  current.nativeType(),
                  current.certain() || result.certain());
        }
        state = state.bind(target, result);
      }
    }
    return state;
  }

  /** The state where this path and another meet; the other may be absent. */
  public State merge(@Nullable State other) {
    return other == null || other == this ? this : StateMerge.merge(this, other);
  }

  /**
   * The state where two paths meet that have only narrowed this one. A union of shapes can be wider
   * than the shape that they came from, or be written differently, and that shape is then kept.
   */
  public State rejoin(State first, State second) {
    State merged = first.merge(second);
    return merged.with(
        merged.bindings.merge(
            bindings,
            (slot, joined, known) ->
                joined == null
                        || known == null
                        || joined.matches(known)
                        || (known.type().isSuperTypeOf(joined.type()).yes()
                            && !joined.type().isSuperTypeOf(known.type()).yes())
                    ? joined
                    : known),
        merged.implications);
  }

  /** Merges two paths of which either may be absent. */
  public static @Nullable State join(@Nullable State first, @Nullable State second) {
    return first == null ? second : first.merge(second);
  }

  /** Merges any number of paths, from first to last; null when there are none. */
  public static @Nullable State joinAll(List<State> paths) {
    return joinAll(paths, State::merge);
  }

  /**
   * Many paths are merged by halves, so that what has accumulated is not visited for each of them.
   */
  public static @Nullable State joinAll(List<State> paths, BinaryOperator<State> merge) {
    int count = paths.size();
    if (count > MERGED_IN_TURN) {
      return merge.apply(
          requireNonNull(joinAll(paths.subList(0, count / 2), merge)),
          requireNonNull(joinAll(paths.subList(count / 2, count), merge)));
    }
    State joined = null;
    for (State path : paths) {
      joined = joined == null ? path : merge.apply(joined, path);
    }
    return joined;
  }

  /** Whether another pass through a loop would start from the same knowledge. */
  public boolean isSameAs(State other) {
    boolean[] same = {true};
    bindings.merge(
        other.bindings,
        (slot, ours, theirs) -> {
          same[0] =
              same[0]
                  && ours != null
                  && theirs != null
                  && ours.matches(theirs)
                  && ours.nativeType().equals(theirs.nativeType());
          return ours;
        });
    return same[0];
  }

  /** The next pass's state, with whatever grew since this one made general so that loops end. */
  public State widen(State next) {
    SlotMap<Binding> widened =
        next.bindings.merge(
            bindings,
            (slot, after, before) -> {
              if (after == null || before == null) {
                return after != null
                    ? after
                    : keys().at(slot).survivesOneSidedMerge() ? before : null;
              }
              return new Binding(
                  Widening.of(before.type(), after.type()),
                  Widening.of(before.nativeType(), after.nativeType()),
                  before.certain() && after.certain());
            });
    return new State(frame, widened, implications.intersect(next.implications), open);
  }

  /** This state, also covering each change by which one state became another. */
  public State grownAs(State before, State after) {
    State[] result = {this};
    before.bindings.merge(
        after.bindings,
        (slot, old, grown) -> {
          if (old == null || !old.equals(grown)) {
            Key key = keys().at(slot);
            Binding covering = StateMerge.either(key, get(key), grown, keys().memo());
            result[0] =
                with(result[0].bindings.put(slot, covering), result[0].implications.forget(key));
          }
          return old;
        });
    return result[0];
  }

  /** Whether both are points of one walk through a body. */
  @SuppressWarnings("ReferenceEquality") // Another walk has an equal frame.
  public boolean sharesFrameWith(State other) {
    return frame == other.frame;
  }

  boolean wasOpened() {
    return open;
  }

  private State with(SlotMap<Binding> newBindings, Implications newImplications) {
    return newBindings == bindings && newImplications == implications
        ? this
        : new State(frame, newBindings, newImplications, open);
  }
}
