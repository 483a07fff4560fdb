package dev.howdah.internal.project;

import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.php.SourceText;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.rule.Collected;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.RuleError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places the findings of project rules in the analysed files. */
final class ProjectFindings implements ProjectRule.Reporter {
  private final Map<Path, PhpFile> trees;
  private final Map<Path, List<PlacedDiagnostic>> byAnalysedFile = new HashMap<>();

  ProjectFindings(Map<Path, PhpFile> trees) {
    this.trees = trees;
  }

  Map<Path, List<PlacedDiagnostic>> byAnalysedFile() {
    return byAnalysedFile;
  }

  @Override
  public void report(Collected<?> origin, RuleError error) {
    if (origin instanceof CollectedValue<?> value) {
      add(
          error,
          value.file(),
          value.analysedFile(),
          value.traitContext(),
          value.start(),
          value.end());
    } else {
      report(
          origin.file(), error.line() > 0 ? error : error.toBuilder().line(origin.line()).build());
    }
  }

  @Override
  public void report(Path file, RuleError error) {
    add(error, file, file, null, 0, 0);
  }

  private void add(
      RuleError error,
      Path file,
      Path analysedFile,
      @Nullable String traitContext,
      int start,
      int end) {
    PhpFile syntax = trees.get(file);
    if (syntax == null) {
      throw new IllegalArgumentException(FilePaths.text(file) + " is not under analysis.");
    }
    SourceText source = syntax.source();
    int line =
        error.line() > 0
            ? error.line()
            : source.line(error.lineOffset() >= 0 ? error.lineOffset() : start);
    TextRange range =
        error.start() >= 0
            ? new TextRange(source, error.start(), error.end())
            : new TextRange(source, start, end);
    byAnalysedFile
        .computeIfAbsent(analysedFile, unused -> new ArrayList<>())
        .add(
            new PlacedDiagnostic(
                file,
                analysedFile,
                Optional.ofNullable(traitContext),
                line,
                range,
                error.identifier(),
                error.message(),
                error.tip(),
                error.canBeIgnored()));
  }
}
