package dev.howdah.rule;

import java.util.List;

/** What all collectors gathered in one analysis. Only Howdah implements it. */
public interface CollectedData {
  /** The values of one collector, by analysed file and then in the order of evaluation. */
  <V> List<Collected<V>> get(Class<? extends Collector<?, V>> collector);

  /** False when only single files were named, so that the absence of a use proves nothing. */
  boolean coversDirectories();
}
