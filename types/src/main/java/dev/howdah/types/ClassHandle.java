package dev.howdah.types;

import org.jspecify.annotations.Nullable;

/** A class name that is looked up when a question needs more than the name. */
public interface ClassHandle {
  /** The name as it was written. */
  String name();

  /** The name in lower case, interned by the {@link Symbols}, so that equal names are identical. */
  String key();

  /** The declaration, or null when the class is unknown. */
  @Nullable ClassInfo resolve();

  /** Where the handle comes from, and where other names can be looked up. */
  Symbols symbols();
}
