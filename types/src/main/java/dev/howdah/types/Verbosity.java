package dev.howdah.types;

import dev.howdah.types.internal.VerbosityAdvice;
import org.jspecify.annotations.Nullable;

/** How much of a type is printed. Later versions may add constants. */
public enum Verbosity {
  /** {@code int}, {@code array<string, int>}. */
  TYPE_ONLY,
  /** {@code 1}, {@code array{a: 1}}, with long values cut short. */
  VALUE,
  /** Everything, as {@code assertType} and {@code dumpType} print it. */
  PRECISE;

  /**
   * The least verbosity that shows why {@code given} does not fit {@code accepting}; with a null
   * {@code given}, the least that shows what it accepts.
   */
  public static Verbosity recommended(Type accepting, @Nullable Type given) {
    return VerbosityAdvice.recommended(accepting, given);
  }
}
