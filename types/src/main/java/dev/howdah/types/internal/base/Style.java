package dev.howdah.types.internal.base;

import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import org.jspecify.annotations.Nullable;

/** A {@link Verbosity}, or the PHPDoc notation that the parts of a callable type are printed in. */
public enum Style {
  TYPE_ONLY,
  VALUE,
  PRECISE,
  DOC;

  static Style of(Verbosity verbosity) {
    return switch (verbosity) {
      case TYPE_ONLY -> TYPE_ONLY;
      case VALUE -> VALUE;
      case PRECISE -> PRECISE;
    };
  }

  public String print(Type type) {
    return ((BaseType) type).print(this);
  }

  /** The {@code ~B} of {@code A~B}. */
  public String subtraction(@Nullable Type subtracted) {
    if (subtracted == null || this != PRECISE) {
      return "";
    }
    boolean wrap = BaseType.isPlainUnion(subtracted) || subtracted.getSubtractedType() != null;
    return wrap ? "~(" + print(subtracted) + ")" : "~" + print(subtracted);
  }
}
