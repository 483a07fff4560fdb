package dev.howdah.reflection.internal.synthetic;

/** Who provides a member that has no declaration in source. */
public enum Provenance {
  /** PHP itself, so that it counts as native. */
  PHP,
  /** A tag or an extension. */
  MAGIC
}
