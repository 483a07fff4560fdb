package dev.howdah.reflection;

import org.jspecify.annotations.Nullable;

/** What every kind of symbol has. Only Howdah implements it and its subtypes. */
public interface Declared {
  /** As declared; fully qualified for a class, function or global constant. */
  String name();

  /** Where the declaration stands; null for built-in and magic symbols. */
  @Nullable Location location();

  /** Whether PHP or one of its extensions provides it. */
  boolean isBuiltin();

  /** By {@code @deprecated} or {@code #[Deprecated]}; a method inherits that. */
  boolean isDeprecated();

  /** By an {@code @internal} of its own. */
  boolean isInternal();

  /** The docblock with its stub and what it inherits; empty when there is none. */
  ResolvedDoc doc();

  /** Whether the declaration carries the attribute of this class. */
  boolean hasAttribute(String className);
}
