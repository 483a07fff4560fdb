package dev.howdah.internal.flow.state;

import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A remembered condition: once every guard is narrowed to its type, the target has its binding.
 * This is how {@code $ok = $x !== null; if ($ok)} and two {@code if}s on one flag are understood.
 *
 * @param result null when the target is then undefined
 */
public record Implication(List<Guard> guards, Key target, @Nullable Binding result) {
  /** A key and the exact type that it must have. */
  public record Guard(Key key, Type type) {}

  /** That each of the targets has its binding once one key has this type. */
  public static List<Implication> allOf(Key key, Type type, Map<Key, Binding> results) {
    List<Guard> guards = List.of(new Guard(key, type));
    List<Implication> implications = new ArrayList<>(results.size());
    results.forEach(
        (target, result) -> {
          if (target != key) {
            implications.add(new Implication(guards, target, result));
          }
        });
    return implications;
  }

  boolean isGuardedBy(Key key) {
    for (Guard guard : guards) {
      if (guard.key == key) {
        return true;
      }
    }
    return false;
  }

  boolean holdsIn(State state) {
    for (Guard guard : guards) {
      Binding binding = state.get(guard.key);
      if (binding == null || !binding.certain() || !binding.type().equals(guard.type)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Shared implications need no comparison.
  boolean isSameAs(Implication other) {
    if (this == other) {
      return true;
    }
    if (guards.size() != other.guards.size() || (result == null) != (other.result == null)) {
      return false;
    }
    if (result != null && other.result != null && !result.matches(other.result)) {
      return false;
    }
    for (int i = 0; i < guards.size(); i++) {
      Guard ours = guards.get(i);
      Guard theirs = other.guards.get(i);
      if (ours.key != theirs.key || !ours.type.equals(theirs.type)) {
        return false;
      }
    }
    return true;
  }
}
