package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.state.TypeMemo;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies narrowings to states. */
public final class Refinement {
  private static final Set<String> OTHER_EXISTENCE_CHECKS =
      Set.of("is_dir", "is_file", "file_exists", "function_exists");

  private Refinement() {}

  public static State apply(Flow flow, Narrowing narrowing, State state) {
    if (narrowing.isEmpty()) {
      return state;
    }
    List<Narrowing.Entry> entries = narrowing.entries();
    if (entries.size() > 1) {
      // Containers first, so that what is read from them is already narrowed.
      entries = new ArrayList<>(entries);
      entries.sort(Comparator.comparingInt(entry -> entry.key().depth()));
    }
    State result = state;
    List<Key> narrowed = new ArrayList<>(entries.size());
    for (Narrowing.Entry entry : entries) {
      Binding binding =
          changed(entry, read(entry.key(), entry.subject(), result), state.keys().memo());
      if (binding != null && mayAppear(entry.key()) && binding.type().isFalse().yes()) {
        continue;
      }
      result =
          entry.effect() == Narrowing.Effect.REPLACE
              ? result.assign(entry.key(), binding)
              : result.bind(entry.key(), binding);
      if (binding != null) {
        result = refineContainers(flow, entry.key(), entry.subject(), binding.type(), result);
      }
      narrowed.add(entry.key());
    }
    result = result.conclude(narrowed);
    for (Implication implication : narrowing.implications()) {
      result = result.imply(implication);
    }
    return result;
  }

  /** A file or symbol that is missing now is often created by the very next lines. */
  private static boolean mayAppear(Key key) {
    return key.isClassCheck()
        || (key.kind() == Key.Kind.FUNCTION_CALL && OTHER_EXISTENCE_CHECKS.contains(key.name()));
  }

  /** An earlier outcome with the types that its expression has in a later state. */
  public static Outcome current(Outcome subject, State state) {
    Expr target = Narrowings.assignedTarget(subject.expr());
    Key key =
        subject.isUnrepeatable()
            ? null
            : state.keys().existing(target != null ? target : subject.expr());
    Binding binding =
        key == null
            ? null
            : state.get(subject.mayShortCircuit() ? Chains.keyOfWhole(key, state) : key);
    if (binding == null || (!binding.certain() && state.isOpen())) {
      return subject;
    }
    return binding.type() == subject.type() && binding.nativeType() == subject.nativeType()
        ? subject
        : subject.typed(binding);
  }

  /** What a narrowing makes of one key; null when it says nothing of it or undefines it. */
  static @Nullable Binding resultFor(Key key, Narrowing narrowing, State state) {
    Binding binding = null;
    for (Narrowing.Entry entry : narrowing.entries()) {
      if (entry.key() == key) {
        binding =
            changed(
                entry,
                binding != null ? binding : read(key, entry.subject(), state),
                state.keys().memo());
        if (binding == null) {
          return null;
        }
      }
    }
    return binding;
  }

  private static Binding read(Key key, Outcome subject, State state) {
    if (key.isVariable()) {
      return Variables.read(key, state);
    }
    Binding binding = state.get(key);
    if (binding != null) {
      return binding;
    }
    if (key.kind() == Key.Kind.OFFSET
        && subject.expr() instanceof ArrayDimFetch fetch
        && fetch.dim() != null) {
      Outcome container = subject.part(fetch.array());
      Binding now = read(key.parts().get(0), container, state);
      if (now.type() != container.type()) {
        Type value = now.type().getOffsetValueType(subject.part(fetch.dim()).type());
        return Binding.of(value, subject.nativeType());
      }
    }
    return subject.value();
  }

  private static @Nullable Binding changed(Narrowing.Entry entry, Binding current, TypeMemo memo) {
    if (entry.effect() == Narrowing.Effect.UNDEFINE) {
      return null;
    }
    Type type = combine(memo, entry.effect(), current.type(), entry.type());
    boolean alike = current.type() == current.nativeType() && entry.type() == entry.nativeType();
    Type nativeType =
        alike ? type : combine(memo, entry.effect(), current.nativeType(), entry.nativeType());
    boolean certain = entry.effect() != Narrowing.Effect.INTERSECT_IF_DEFINED || current.certain();
    return type == current.type() && nativeType == current.nativeType()
        ? current.withCertainty(certain)
        : new Binding(type, nativeType, certain);
  }

  private static Type combine(TypeMemo memo, Narrowing.Effect effect, Type current, Type given) {
    return switch (effect) {
      case INTERSECT, INTERSECT_IF_DEFINED ->
          current.isError() ? given : memo.intersect(given, current);
      case REMOVE -> current.isError() ? current : memo.remove(current, given);
      case REPLACE, UNDEFINE -> given;
    };
  }

  /**
   * What is known of {@code $a['k']} is also known of {@code $a}, which picks from tagged unions.
   */
  private static State refineContainers(
      Flow flow, Key key, Outcome subject, Type value, State state) {
    if (key.kind() != Key.Kind.OFFSET
        || !(subject.expr() instanceof ArrayDimFetch fetch)
        || fetch.dim() == null
        || value.isError()) {
      return state;
    }
    Type offset = subject.part(fetch.dim()).type().toArrayKey();
    Outcome container = subject.part(fetch.array());
    Key containerKey = key.parts().get(0);
    Binding before = read(containerKey, container, state);
    if (!Offsets.isSingleKey(offset)
        || before.type().isMixed()
        || before.type().isArray().no()
        || container.isUnrepeatable()) {
      return state;
    }
    Type usable =
        before.type().isArray().yes()
            ? before.type()
            : Types.intersect(before.type(), flow.environment().offsetContainer(offset));
    Type refined = Types.intersect(usable, Types.hasOffsetValue(offset, value));
    return refineContainers(
        flow,
        containerKey,
        container,
        refined,
        state.bind(containerKey, Binding.of(refined, before.nativeType())));
  }
}
