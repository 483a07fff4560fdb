package dev.howdah.rule;

import java.nio.file.Path;

/**
 * One value of a {@link Collector}, with the place of the node that gave it. Only Howdah implements
 * it.
 */
public interface Collected<V> {
  V value();

  /** The file that holds the node: within a trait, the trait's file. */
  Path file();

  /** The file whose analysis reached the node: within a trait, that of the class which uses it. */
  Path analysedFile();

  int line();
}
