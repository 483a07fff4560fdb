package dev.howdah.internal.snapshot;

import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.extension.Extensions;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.php.ast.SourceText;
import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.RuleError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs project rules on what was collected, and places their findings in the analysed files. */
public final class LateFindings implements ProjectRule.Reporter {
  private final ProjectLayout layout;
  private final FileStore store;
  private final CollectedData data;
  private final Map<Path, List<PlacedDiagnostic>> byAnalysedFile = new HashMap<>();
  private final List<String> failures = new ArrayList<>();
  private @Nullable ProjectRule running;

  public LateFindings(ProjectLayout layout, FileStore store, List<FileOutcome> outcomes) {
    this.layout = layout;
    this.store = store;
    data = CollectedIndex.of(outcomes, !layout.files().onlyFiles());
  }

  void run(ProjectRule rule) {
    Cancellation.check();
    try {
      running = rule;
      rule.process(data, this);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      failures.add(ExtensionFailure.describe(ExtensionFailure.of(rule, thrown)));
    }
  }

  public CollectedData data() {
    return data;
  }

  List<PlacedDiagnostic> of(Path analysedFile) {
    return byAnalysedFile.getOrDefault(analysedFile, List.of());
  }

  public List<String> failures() {
    return failures;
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
    if (!layout.isAnalysed(file) || !store.settled(file).summary().isValid()) {
      throw new IllegalArgumentException(FilePaths.text(file) + " is not under analysis.");
    }
    if (running != null && layout.config().flag("reportUndeclaredIdentifiers")) {
      Extensions.requireDeclared(running.metadata(), error);
    }
    SourceText source = store.settled(file).text();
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
