package dev.howdah.php.ast;

import org.jspecify.annotations.Nullable;

/** A rule in the braces of a {@link TraitUseDecl}. */
public abstract class TraitAdaptation extends Node {
  TraitAdaptation(NodeKind kind, int id, int start, int end) {
    super(kind, id, start, end);
  }

  public abstract @Nullable Name trait();

  public abstract Identifier method();
}
