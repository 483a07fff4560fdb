package dev.howdah;

import dev.howdah.internal.baseline.BaselineEntry;
import dev.howdah.internal.baseline.BaselineText;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.php.internal.text.PhpBytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the diagnostics of a result as {@code ignoreErrors}, so that only new ones are reported.
 */
public final class Baseline {
  private Baseline() {}

  /**
   * Replaces a file, atomically, with a baseline that PHPStan reads too: in PHP if its name ends in
   * {@code .php}, and in NEON otherwise. The result should come from a configuration that skips the
   * old baseline; see {@link Config.Loader#skipInclude}.
   *
   * @return how many diagnostics it holds; those that cannot be ignored are left out
   */
  public static int write(AnalysisResult result, Path file) throws IOException {
    Path target = file.toAbsolutePath().normalize();
    List<BaselineEntry> entries =
        BaselineEntry.of(result.diagnostics(), FilePaths.directoryOf(target));
    String text =
        FilePaths.text(target).endsWith(".php")
            ? BaselineText.php(entries)
            : BaselineText.neon(entries);
    try {
      FileContents.writeAtomically(target, PhpBytes.encode(text));
    } catch (IOException e) {
      throw new IOException(FileContents.failure("write", target, e), e);
    }
    return entries.stream().mapToInt(BaselineEntry::count).sum();
  }
}
