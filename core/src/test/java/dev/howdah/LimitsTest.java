package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.php.PhpParser;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input beyond a limit, given from a thread with a small stack. */
class LimitsTest {
  private static final long SMALL_STACK = 160 << 10;

  private final SampleProject project;

  LimitsTest(@TempDir Path root) {
    project = new SampleProject(root).with("src/good.php", "<?php echo 'a.b|Analysed.';");
  }

  static Stream<Arguments> excessiveCode() {
    String nested = "Code is nested more than 500 levels deep";
    String chained = "Code is chained more than 100000 levels deep";
    String tokens = "File has more than 3000000 tokens";
    return Stream.of(
        repeating("echo ", "(", 200_000, ";", nested),
        repeating("echo ", "[", 200_000, ";", nested),
        repeating("", "if (1) {", 200_000, "", nested),
        repeating("echo ", "$", 200_000, "a;", nested),
        repeating("echo ", "\"{$a[", 200_000, "", nested),
        repeating("echo 1", " + 1", 200_000, ";", chained),
        repeating("f()", "->m()", 200_000, ";", chained),
        repeating("", ";", 30_000_000, "", tokens),
        repeating("", "#\n", 4_000_000, "", tokens),
        repeating("", " ", PhpParser.MAX_FILE_SIZE, "", "it is larger than 33554432 bytes."));
  }

  private static Arguments repeating(
      String start, String piece, int count, String end, String message) {
    return Arguments.of(start, piece, count, end, message);
  }

  @ParameterizedTest
  @MethodSource("excessiveCode")
  void aFileBeyondALimitGetsOneFinding(
      String start, String piece, int count, String end, String message) throws Exception {
    project.with("src/bad.php", "<?php " + start + piece.repeat(count) + end);
    List<String> report = onSmallStack(project::report);
    assertThat(report).hasSize(2).endsWith("src/good.php:1 Analysed.");
    assertThat(report.get(0)).startsWith("src/bad.php:1 ").endsWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {" + 1", " . 'a'", "->m()", "[0]", "()"})
  void aChainWithinTheLimitIsAnalysed(String link) throws Exception {
    project.with(
        "src/chain.php",
        "<?php function f($a) { return $a" + link.repeat(99_000) + "; } echo 'a.b|End.';");
    List<String> report = onSmallStack(project::report);
    assertThat(report).containsExactly("src/chain.php:1 End.", "src/good.php:1 Analysed.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"array<", "array{a: ", "(", "callable(): ", "int[", "($a is int ? int : "})
  void aTypeBeyondTheLimitIsAnInvalidTag(String opener) throws Exception {
    project
        .with("phpstan.neon", "parameters:\n\tlevel: 2\n")
        .with(
            "src/bad.php",
            "<?php /** @param " + opener.repeat(50_000) + "int $a */ function f($a) {}");
    assertThat(onSmallStack(project::analyse).diagnostics())
        .extracting(Diagnostic::identifier)
        .containsExactly("phpDoc.parseError", "a.b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "|int", "&A", "[int]"})
  void aLongTypeWithoutBracketsEnds(String link) throws Exception {
    project
        .with("phpstan.neon", "parameters:\n\tlevel: 8\n")
        .with(
            "src/long.php",
            "<?php /** @param int" + link.repeat(50_000) + " $a */ function f($a) { echo $a; }");
    assertThat(onSmallStack(project::analyse).diagnostics())
        .extracting(Diagnostic::identifier)
        .contains("missingType.return", "a.b")
        .doesNotContain("phpstan.internal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{a: ", "a(", "()", "- "})
  void deepNeonIsRefusedWithItsPlace(String opener) {
    project.with("phpstan.neon", "parameters:\n\ttmpDir:\n\t\t- " + opener.repeat(200_000));
    assertThatThrownBy(() -> onSmallStack(project::config))
        .cause()
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("phpstan.neon:3");
  }

  @Test
  void neonWithinTheLimitIsRead() throws Exception {
    project.with(
        "phpstan.neon",
        "services: " + "[".repeat(60) + "]".repeat(60) + "\nparameters:\n\tlevel: 3\n");
    assertThat(onSmallStack(project::config).level()).isEqualTo(3);
  }

  @Test
  void deepJsonIsSetAsideWithANotice() throws Exception {
    project.with("composer.json", "{\"a\":".repeat(200_000));
    AnalysisResult result = onSmallStack(project::analyse);
    assertThat(project.report(result)).containsExactly("src/good.php:1 Analysed.");
    assertThat(result.notices())
        .singleElement()
        .asString()
        .contains("composer.json", "nest more than 64 deep");
  }

  private static <T> T onSmallStack(Callable<T> call)
      throws InterruptedException, ExecutionException {
    FutureTask<T> task = new FutureTask<>(call);
    new Thread(null, task, "small-stack", SMALL_STACK).start();
    return task.get();
  }
}
