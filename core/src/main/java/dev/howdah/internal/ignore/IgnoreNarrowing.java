package dev.howdah.internal.ignore;

import dev.howdah.AnalysisResult;
import dev.howdah.BlanketIgnores;
import dev.howdah.Diagnostic;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What came of rewriting the blanket comments of a project. */
public record IgnoreNarrowing(int rewritten, List<Path> changedFiles, List<String> skipped)
    implements BlanketIgnores {

  public static BlanketIgnores apply(AnalysisResult result) {
    Set<Path> incomplete = new HashSet<>();
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (diagnostic.identifier().equals(PlacedDiagnostic.INTERNAL)) {
        incomplete.add(diagnostic.file());
      }
    }
    int rewritten = 0;
    List<Path> changed = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Map.Entry<Path, List<HiddenDiagnostic>> file : hiddenByBlankets(result).entrySet()) {
      try {
        if (incomplete.contains(file.getKey())) {
          throw new IOException("its analysis failed");
        }
        int count = rewrite(file.getKey(), file.getValue(), skipped);
        if (count > 0) {
          rewritten += count;
          changed.add(file.getKey());
        }
      } catch (IOException e) {
        skipped.add(FileContents.failure("rewrite", file.getKey(), e));
      }
    }
    return new IgnoreNarrowing(rewritten, List.copyOf(changed), List.copyOf(skipped));
  }

  private static Map<Path, List<HiddenDiagnostic>> hiddenByBlankets(AnalysisResult result) {
    Map<Path, List<HiddenDiagnostic>> byFile = new LinkedHashMap<>();
    for (IgnoredDiagnostic ignored : result.ignored()) {
      if (ignored instanceof HiddenDiagnostic hidden
          && hidden.cause() == IgnoredDiagnostic.Cause.BLANKET_COMMENT) {
        byFile.computeIfAbsent(hidden.diagnostic().file(), unused -> new ArrayList<>()).add(hidden);
      }
    }
    return byFile;
  }

  private static int rewrite(Path file, List<HiddenDiagnostic> hidden, List<String> skipped)
      throws IOException {
    byte[] analysed = hidden.get(0).diagnostic().range().source().bytes();
    if (!Arrays.equals(analysed, FileContents.read(file))) {
      throw new IOException("it has changed since it was analysed");
    }
    BlanketRewrite rewrite = new BlanketRewrite(analysed, hidden);
    for (int line : rewrite.keptLines()) {
      skipped.add(
          FilePaths.text(file)
              + ":"
              + line
              + ": Left as it is, since identifiers cannot take its place without moving text.");
    }
    if (rewrite.count() > 0) {
      FileContents.writeAtomically(file, rewrite.result());
    }
    return rewrite.count();
  }
}
