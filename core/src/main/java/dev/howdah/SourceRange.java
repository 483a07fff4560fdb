package dev.howdah;

/**
 * A stretch of a file. Lines and columns count from 1, columns are in UTF-16 units, and the end is
 * exclusive. Only Howdah implements it.
 */
public interface SourceRange {
  int startLine();

  int startColumn();

  int endLine();

  int endColumn();

  /** In bytes from the start of the file. */
  int startOffset();

  int endOffset();
}
