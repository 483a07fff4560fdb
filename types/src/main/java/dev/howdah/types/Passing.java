package dev.howdah.types;

/** How an argument reaches its parameter. Later versions may add constants. */
public enum Passing {
  BY_VALUE,
  /** By reference, creating the variable when it does not exist. */
  BY_REFERENCE,
  /** By reference, to a function that reads the variable first. */
  BY_REFERENCE_READ
}
