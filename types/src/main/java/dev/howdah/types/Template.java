package dev.howdah.types;

import org.jspecify.annotations.Nullable;

/** A type parameter. Make one with {@link Types#template}. Only Howdah implements it. */
public interface Template {
  String name();

  TemplateOwner owner();

  Type bound();

  @Nullable Type defaultType();

  Variance variance();

  /**
   * True as it is seen inside its owner's body, where it stands for one unknown type and accepts
   * only itself. False as callers see it, where it accepts whatever fits the bound.
   */
  boolean isArgument();

  Type type();

  Type withBound(Type bound);
}
