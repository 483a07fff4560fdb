package dev.howdah.event;

/** How a variable or property comes to be written. Later versions may add constants. */
public enum AssignmentKind {
  /** By {@code =}, destructuring, {@code foreach} or {@code catch}. */
  PLAIN,
  /** By an operator that reads it first, such as {@code +=} or {@code ++}. */
  COMPOUND,
  /** By {@code ??=}. */
  COALESCE,
  /** By a write to one of its offsets. */
  OFFSET,
  /** By {@code unset} of one of its offsets. */
  UNSET_OFFSET,
  /** By a callee that takes it by reference, or by {@code =&}. */
  REFERENCE
}
