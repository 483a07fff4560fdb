package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every {@code assertType} in the files under {@code inference/} is reached and holds. */
class InferenceFixturesTest {
  private static final Pattern ASSERTION = Pattern.compile("\\bassert(?:Native)?Type\\((?=['\"])");

  @TestFactory
  List<DynamicTest> assertionsHold() throws IOException {
    return Fixtures.each(
        "inference",
        (file, source) -> {
          Config config = Fixtures.config(file, source, 0);
          assertThat(failures(file, source, config)).isEmpty();

          // An assertion in dead code holds silently, so each must fail once its expectation is
          // spoilt.
          String spoilt = ASSERTION.matcher(source).replaceAll("$0'#' . ");
          long written = ASSERTION.matcher(source).results().count();
          assertThat(
                  failures(file, spoilt, config).stream()
                      .map(failure -> failure.substring(0, failure.indexOf(':')))
                      .distinct())
              .as("assertions reached")
              .isNotEmpty()
              .hasSize((int) written);
        });
  }

  private static List<String> failures(Path file, String source, Config config) {
    return Howdah.analyse(List.of(Source.of(file, source)), config).diagnostics().stream()
        .filter(diagnostic -> diagnostic.identifier().startsWith("phpstan."))
        .map(
            diagnostic ->
                diagnostic.line() + ": " + diagnostic.message() + diagnostic.tip().orElse(""))
        .toList();
  }
}
