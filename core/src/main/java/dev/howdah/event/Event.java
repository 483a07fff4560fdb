package dev.howdah.event;

import dev.howdah.php.ast.Node;

/**
 * Something that the flow analysis found, which a rule can ask for as it does for a syntax node.
 * Only Howdah implements it and its subtypes.
 */
public interface Event {
  /** The code that it is about, where findings stand by default. */
  Node node();
}
