package dev.howdah.testing;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.extension.Extension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;

/**
 * The base of a test of rules. It analyses one file at a time, at level 8 and as PHP 8.4 unless it
 * is told otherwise.
 */
public abstract class RuleTestCase {
  protected RuleTestCase() {}

  /**
   * The rules whose findings are compared, with their collectors. With none, those of all built-in
   * rules are.
   */
  protected abstract List<Extension> rules();

  /**
   * Adds parameters, and extensions that the rules depend on. A file's {@code // config: name =
   * value} lines come after.
   */
  protected void configure(Config.Builder config) {}

  /** Fails unless the file gives exactly these findings. */
  protected final void analyse(Path file, ExpectedError... expected) {
    check(Fixture.read(file), List.of(expected));
  }

  /**
   * A test for the file, or for each PHP file below the directory, that it gives exactly the
   * findings which it states. {@code // error: identifier message} expects one on its own line, or
   * on the next line of code when it stands alone; the message may be left out. A line {@code //
   * only: a.b c.} keeps to the identifiers that start with one of the words.
   */
  protected final List<DynamicTest> inlineTests(Path path) {
    List<DynamicTest> tests = new ArrayList<>();
    Fixture.under(path)
        .forEach(
            (name, file) ->
                tests.add(
                    DynamicTest.dynamicTest(
                        name,
                        file.toUri(),
                        () -> {
                          Fixture fixture = Fixture.read(file);
                          check(fixture, fixture.expectations());
                        })));
    return tests;
  }

  private void check(Fixture fixture, List<ExpectedError> expected) {
    List<Extension> rules = rules();
    Config without = fixture.config(8, this::configure);
    Config.Builder with = without.toBuilder();
    rules.forEach(with::addExtension);
    AnalysisResult result = Howdah.analyse(List.of(fixture.path()), with.build());
    List<Diagnostic> found = new ArrayList<>(result.diagnostics());
    if (!rules.isEmpty()) {
      Howdah.analyse(List.of(fixture.path()), without).diagnostics().stream()
          .filter(other -> !Fixture.isAnalysers(other))
          .forEach(found::remove);
    }
    List<String> diff = new ArrayList<>(FindingDiff.of(expected, found, fixture.concerns()));
    result.generalErrors().forEach(error -> diff.add("+ " + error));
    if (!diff.isEmpty()) {
      throw new AssertionError(
          "The findings in "
              + fixture.path()
              + " differ (- missing, + unexpected):\n"
              + String.join("\n", diff));
    }
  }
}
