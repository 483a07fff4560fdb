package dev.howdah.internal.analysis;

import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the rules for a node or an event by its class. */
final class RuleIndex {
  private final List<Rule<?>> rules;
  private final Map<Class<?>, List<Rule<?>>> byClass = new ConcurrentHashMap<>();

  RuleIndex(List<Rule<?>> rules) {
    this.rules = List.copyOf(rules);
  }

  List<Rule<?>> rulesFor(Object subject) {
    List<Rule<?>> found = byClass.get(subject.getClass());
    if (found == null) {
      found = new ArrayList<>();
      for (Rule<?> rule : rules) {
        if (rule.nodeType().isInstance(subject)) {
          found.add(rule);
        }
      }
      byClass.put(subject.getClass(), found);
    }
    return found;
  }
}
