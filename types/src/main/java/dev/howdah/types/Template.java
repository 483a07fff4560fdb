package dev.howdah.types;

import org.jspecify.annotations.Nullable;

/** A type parameter. Make one with {@link Types#template}. Only Howdah implements it. */
public interface Template {
  String name();

  TemplateOwner owner();

  /** Explicit {@code mixed} when none is written. */
  Type bound();

  /** The {@code D} of {@code T = D}; null when there is none. */
  @Nullable Type defaultType();

  /** As it is declared: invariant, covariant or contravariant. */
  Variance variance();

  /**
   * True as it is seen inside its owner's body, where it stands for one unknown type and accepts
   * only itself. False as callers see it, where it accepts whatever fits the bound.
   */
  boolean isArgument();

  /** The template as a type; the inverse of {@link Type#asTemplate}. */
  Type type();

  /** The same template, narrowed to another bound; never when that is never. */
  Type withBound(Type bound);
}
