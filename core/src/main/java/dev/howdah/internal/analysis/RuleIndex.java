package dev.howdah.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Finds the rules or the collectors for a node or an event by its class. */
final class RuleIndex<R> {
  private final List<R> rules;
  private final Function<R, Class<?>> nodeType;
  private final Map<Class<?>, List<R>> byClass = new ConcurrentHashMap<>();

  RuleIndex(Collection<R> rules, Function<R, Class<?>> nodeType) {
    this.rules = List.copyOf(rules);
    this.nodeType = nodeType;
  }

  List<R> rulesFor(Object subject) {
    List<R> found = byClass.get(subject.getClass());
    if (found == null) {
      found = new ArrayList<>();
      for (R rule : rules) {
        if (nodeType.apply(rule).isInstance(subject)) {
          found.add(rule);
        }
      }
      byClass.put(subject.getClass(), found);
    }
    return found;
  }
}
