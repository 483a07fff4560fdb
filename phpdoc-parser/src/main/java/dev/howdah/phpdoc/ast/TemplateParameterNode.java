package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** The declaration of a template type: {@code T of Bound super Lower = Default}. */
public interface TemplateParameterNode extends DocNode {
  String name();

  @Nullable TypeNode bound();

  @Nullable TypeNode lowerBound();

  @Nullable TypeNode defaultType();
}
