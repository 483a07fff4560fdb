package dev.howdah.internal.analysis;

import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.rule.Collector;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the rules and collectors for a node by its kind, and for an event by its class. */
final class RuleIndex {
  /** Those that want one kind of node or event. */
  record Takers(List<Rule<?>> rules, List<Collector<?, ?>> collectors, boolean isEmpty) {}

  private final List<Rule<?>> rules;
  private final List<Collector<?, ?>> collectors;
  private final Map<Class<?>, Takers> byEvent = new ConcurrentHashMap<>();

  /** Filled on first use. Threads may race to do so, since they find the same immutable value. */
  private final @Nullable Takers[] byKind = new Takers[NodeKind.values().length];

  RuleIndex(Collection<Rule<?>> rules, Collection<Collector<?, ?>> collectors) {
    this.rules = List.copyOf(rules);
    this.collectors = List.copyOf(collectors);
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would not be safe for that race.
  Takers takersOf(Object subject) {
    if (subject instanceof Node node) {
      Takers known = byKind[node.kind().ordinal()];
      if (known == null) {
        known = find(node);
        byKind[node.kind().ordinal()] = known;
      }
      return known;
    }
    Takers known = byEvent.get(subject.getClass());
    return known != null
        ? known
        : byEvent.computeIfAbsent(subject.getClass(), type -> find(subject));
  }

  private Takers find(Object subject) {
    List<Rule<?>> wantingRules = new ArrayList<>();
    for (Rule<?> rule : rules) {
      if (rule.nodeType().isInstance(subject)
          && (!(subject instanceof Node node)
              || rule.nodeKinds().isEmpty()
              || rule.nodeKinds().contains(node.kind()))) {
        wantingRules.add(rule);
      }
    }
    List<Collector<?, ?>> wantingCollectors = new ArrayList<>(collectors);
    wantingCollectors.removeIf(collector -> !collector.nodeType().isInstance(subject));
    return new Takers(
        wantingRules, wantingCollectors, wantingRules.isEmpty() && wantingCollectors.isEmpty());
  }
}
