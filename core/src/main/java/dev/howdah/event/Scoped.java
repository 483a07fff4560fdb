package dev.howdah.event;

import dev.howdah.scope.Scope;

/** A node with the scope in which it stands. Only Howdah implements it. */
public interface Scoped<N> {
  N node();

  Scope scope();
}
