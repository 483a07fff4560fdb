package dev.howdah.php.ast;

import java.util.List;

/** A node that can carry attributes. Only Howdah implements it. */
public interface Attributed {
  /** The attributes of all groups, in source order. */
  List<Attribute> attributes();
}
