package dev.howdah.reflection;

import dev.howdah.types.Type;

/** A global constant, from {@code const}, from {@code define} or built in. */
public interface ConstantReflection extends Declared {
  /** The type of a read. It is general for constants that differ between machines. */
  Type type();
}
