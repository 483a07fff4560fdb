package dev.howdah.internal.common;

import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.SourceUnit;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that the analysis of a file learns of other files, beyond their declarations. */
public interface AnalysedSources {
  /** The tree, or null when the file is only scanned or has syntax errors. */
  @Nullable PhpFile syntaxOf(SourceUnit unit);

  boolean isFile(Path path);
}
