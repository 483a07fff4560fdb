package dev.howdah;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A problem in a file. Instances are immutable and compared by value. Only Howdah implements it.
 */
public interface Diagnostic {
  /** The absolute path of the file that holds the code. */
  Path file();

  /** The line that reports and ignore comments go by, from 1. The range may start on another. */
  int line();

  SourceRange range();

  /** The kind of problem, such as {@code argument.type}. */
  String identifier();

  String message();

  Optional<String> tip();

  /** Within a trait, for whom it was analysed: {@code class Foo} or {@code anonymous class}. */
  Optional<String> traitContext();

  /** The file whose analysis found this. Within a trait it is that of the class which uses it. */
  Path analysedFile();

  /** False for what no comment, pattern or baseline may hide, such as a syntax error. */
  boolean canBeIgnored();

  /** The text of the line on which the range starts, as it was analysed. */
  String sourceLine();
}
