package dev.howdah.php.ast;

/** The target type of a {@link Cast}. */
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
