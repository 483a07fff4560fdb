package dev.howdah.event;

import dev.howdah.scope.Scope;

/** A node with the scope in which it stands. */
public interface Scoped<N> {
  N node();

  Scope scope();
}
