package dev.howdah.types;

import java.util.Locale;

/** How subtyping of a type argument carries over to the generic type. */
public enum Variance {
  INVARIANT,
  COVARIANT,
  CONTRAVARIANT,
  /** The {@code *} projection. */
  BIVARIANT,
  /** The position of a static member, where any template may stand. */
  STATIC;

  /** The variance of a position of variance {@code inner} within a position of this variance. */
  public Variance compose(Variance inner) {
    return switch (this) {
      case COVARIANT -> inner == STATIC ? INVARIANT : inner;
      case CONTRAVARIANT ->
          switch (inner) {
            case COVARIANT -> CONTRAVARIANT;
            case CONTRAVARIANT -> COVARIANT;
            case BIVARIANT -> BIVARIANT;
            case INVARIANT, STATIC -> INVARIANT;
          };
      case INVARIANT -> INVARIANT;
      case BIVARIANT, STATIC -> inner;
    };
  }

  /** {@code invariant}, {@code covariant} and so on. */
  public String describe() {
    return name().toLowerCase(Locale.ROOT);
  }
}
