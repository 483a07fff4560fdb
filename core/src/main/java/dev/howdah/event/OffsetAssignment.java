package dev.howdah.event;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.types.Type;

/** A write to {@code $container[...]}, once for each dimension. */
public interface OffsetAssignment extends Event {
  @Override
  ArrayDimFetch node();

  /** The container before the write. */
  Type containerType();

  Type assignedType();

  /** False for the outer dimensions of {@code $a[1][2] = ...}. */
  boolean isInnermost();
}
