package dev.howdah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  private static final String FINDING = "<?php echo 1; // @phpstan-ignore a.b";

  private final Path root;
  private final Map<String, String> environment = new HashMap<>();
  private boolean interactive;

  private record Outcome(int code, String out, String err) {}

  CliTest(@TempDir Path root) throws IOException {
    this.root = root;
    environment.put("TMPDIR", root.resolve(".tmp").toString());
    Files.createDirectory(root.resolve("src"));
    write("src/a.php", "<?php echo 1;");
  }

  private void write(String name, String content) throws IOException {
    Files.writeString(root.resolve(name), content);
  }

  private Outcome run(String commandLine) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(out), new PrintWriter(err), root, environment, interactive);
    int code = new Cli(terminal).run(commandLine.split(" "));
    return new Outcome(code, out.toString(), err.toString());
  }

  @Test
  void explainsAnIdentifierOrListsThemAll() {
    Outcome outcome = run("explain argument.type");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).contains("argument.type", "\nFix: ", "from level 5", "    <?php");
    assertThat(run("explain").out().lines()).contains("argument.type", "phpstan.parse").isSorted();
  }

  @Test
  void keepsAResultCacheUntilItIsCleared() throws IOException {
    write("phpstan.neon", "parameters:\n  tmpDir: cache");
    assertThat(run("analyse src --debug").code()).isZero();
    assertThat(root.resolve("cache")).doesNotExist();
    assertThat(run("analyse src").code()).isZero();
    assertThat(root.resolve("cache/howdah")).isNotEmptyDirectory();
    assertThat(run("clear-result-cache").out()).startsWith("Cleared the result cache in ");
    assertThat(root.resolve("cache/howdah")).isEmptyDirectory();
  }

  @Test
  void exitsWithZeroWhenCleanAndOneOnFindings() throws IOException {
    assertThat(run("analyze src --memory-limit=1G --no-ansi --no-progress -n -l max"))
        .isEqualTo(new Outcome(0, "\n [OK] No errors\n\n", ""));
    write("src/a.php", FINDING);
    Outcome outcome = run("analyse src --error-format raw -vvv");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).hasLineCount(1).endsWith("[identifier=ignore.unmatchedIdentifier]\n");
    assertThat(run("analyse src --only-identifier a.*,b.c").code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyse|Name a path",
        "analyse gone|gone: it does not exist",
        "analyse src --wrong|Unknown option",
        "analyse src -l 11|must be a number from 0 to 10",
        "analyse src --threads 0|at least 1",
        "analyse src --error-format=xml|Unknown error format",
        "analyse src -c gone.neon|gone.neon: it does not exist",
        "analyse src -b base.txt|must end in .neon or .php",
        "analyse src -b src/a.php|is not a baseline",
        "explain method.notFund|The nearest known one is 'method.notFound'",
        "src|Unknown command"
      })
  void exitsWithTwoOnAWrongCall(String commandLine, String message) {
    Outcome outcome = run(commandLine);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void keepsNoticesOutOfTheReport() throws IOException {
    write("phpstan.neon.dist", "parameters: {paths: [src], errorFormat: json}\nrules: [App\\Rule]");
    Outcome outcome = run("analyse --debug");
    assertThat(outcome.out())
        .isEqualTo("{\"totals\":{\"errors\":0,\"file_errors\":0},\"files\":{},\"errors\":[]}");
    assertThat(outcome.err()).contains("a.php", "App\\Rule");
  }

  @Test
  void usesColourAndProgressOnATerminalOnly() {
    interactive = true;
    Outcome first = run("analyse src");
    assertThat(first.out()).contains("\033[");
    assertThat(first.err()).contains("1/1");
    assertThat(run("analyse src --no-progress").err()).isEmpty();
    environment.put("NO_COLOR", "1");
    assertThat(run("analyse src").out()).doesNotContain("\033");
  }

  @Test
  void annotatesOnGithubUnlessAFormatIsChosen() throws IOException {
    write("src/a.php", FINDING);
    environment.put("GITHUB_ACTIONS", "true");
    assertThat(run("analyse src").out()).startsWith("::error file=src/a.php").contains("[ERROR]");
    assertThat(run("analyse src --error-format=table").out()).doesNotContain("::error");
  }

  @Test
  void regeneratesABaselineThatTheConfigurationIncludes() throws IOException {
    write(
        "phpstan.neon", "includes: [phpstan-baseline.neon]\nparameters: {level: 6, paths: [src]}");
    assertThat(run("analyse -b").code()).isEqualTo(1);
    assertThat(run("analyse --generate-baseline --allow-empty-baseline").code()).isZero();
    write("src/a.php", "<?php function untyped() {}");
    for (int round = 0; round < 2; round++) {
      assertThat(run("analyse -b").out()).isEqualTo("Baseline generated with 1 error.\n");
      assertThat(run("analyse").code()).isZero();
    }
    write("src/a.php", "<?php }");
    assertThat(run("analyse -b").err()).contains("No baseline was written");
    assertThat(root.resolve("phpstan-baseline.neon")).content().contains("untyped");
  }

  @Test
  void narrowsBlanketIgnores() throws IOException {
    write("src/a.php", "<?php function untyped() {} // @phpstan-ignore-line");
    assertThat(run("narrow-ignores src -l 6"))
        .isEqualTo(new Outcome(0, "Rewrote 1 comment in 1 file.\n", ""));
    assertThat(root.resolve("src/a.php"))
        .hasContent("<?php function untyped() {} // @phpstan-ignore missingType.return");
  }

  @Test
  void printsVersionAndHelp() {
    assertThat(run("--version").out()).startsWith("Howdah ");
    assertThat(run("analyse --help").out()).contains("--error-format", "narrow-ignores");
  }
}
