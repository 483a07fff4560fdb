package dev.howdah.event;

import dev.howdah.php.ast.Node;

/** A place that has, or may have, a side effect. Only Howdah implements it. */
public interface ImpurePoint {
  Node node();

  /**
   * The second half of an {@code impure.*} identifier, such as {@code echo} or {@code methodCall}.
   */
  String identifier();

  /** Such as {@code call to function rand()}. */
  String description();

  boolean isCertain();
}
