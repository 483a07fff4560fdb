package dev.howdah.internal.snapshot;

import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.Collector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The collected values of all files, by collector. */
record CollectedIndex(Map<String, List<Collected<?>>> byCollector, boolean coversDirectories)
    implements CollectedData {
  static CollectedIndex of(Collection<FileOutcome> outcomes, boolean coversDirectories) {
    Map<String, List<Collected<?>>> byCollector = new HashMap<>();
    String collector = "";
    List<Collected<?>> run = new ArrayList<>();
    for (FileOutcome outcome : outcomes) {
      for (CollectedValue<?> value : outcome.collected()) {
        if (!value.collector().equals(collector)) {
          collector = value.collector();
          run = byCollector.computeIfAbsent(collector, unused -> new ArrayList<>());
        }
        run.add(value);
      }
    }
    return new CollectedIndex(byCollector, coversDirectories);
  }

  @Override
  @SuppressWarnings(
      "unchecked") // Each value is filed under the class of the collector that made it.
  public <V> List<Collected<V>> get(Class<? extends Collector<?, V>> collector) {
    List<?> values = byCollector.getOrDefault(collector.getName(), List.of());
    return Collections.unmodifiableList((List<Collected<V>>) values);
  }
}
