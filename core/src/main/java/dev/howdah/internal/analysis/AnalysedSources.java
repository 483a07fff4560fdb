package dev.howdah.internal.analysis;

import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.SourceUnit;
import org.jspecify.annotations.Nullable;

/** The trees of the files under analysis, as opposed to those that are only scanned. */
public interface AnalysedSources {
  /** The tree, or null when the file is not analysed or has syntax errors. */
  @Nullable PhpFile syntaxOf(SourceUnit unit);
}
