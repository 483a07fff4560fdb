package dev.howdah.types.internal.base;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;

/** The two ways in which one type can fit another, for the code that treats them alike. */
public enum Relation {
  SUBTYPING,
  /** Under strict types, as the parts of a callable or a generic type are always judged. */
  ACCEPTANCE;

  public Verdict between(Type wider, Type narrower) {
    return this == SUBTYPING ? wider.isSuperTypeOf(narrower) : wider.accepts(narrower, true);
  }
}
