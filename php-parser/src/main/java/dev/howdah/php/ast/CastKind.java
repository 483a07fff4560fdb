package dev.howdah.php.ast;

/** The target type of a {@link Cast}. Later versions may add constants. */
public enum CastKind {
  INT,
  FLOAT,
  STRING,
  BOOL,
  ARRAY,
  OBJECT,
  UNSET,
  VOID
}
