package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoringTest {
  private final SampleProject project;

  IgnoringTest(@TempDir Path root) {
    project = new SampleProject(root);
  }

  private List<String> report(String code) {
    return project.with("src/a.php", "<?php\n" + code).report();
  }

  private void ignore(String items) {
    project.with("phpstan.neon", "parameters:\n  ignoreErrors:\n" + items.indent(4));
  }

  @Test
  void whatOnlyASkippedPhpExtensionCouldReportIsNotUnmatched() {
    String code = "echo 1; // @phpstan-ignore empty.notAllowed, echo.nonString";
    String entries =
        "parameters:\n  ignoreErrors: [{identifier: if.condNotBoolean}, {identifier: 'cast.*'}]\n";
    project.with("phpstan.neon", entries);
    assertThat(report(code)).hasSize(4);
    project.with("phpstan.neon", entries + "rules: [Strict\\Rule]");
    assertThat(report(code))
        .containsExactly(
            "src/a.php:2 No error with identifier echo.nonString is reported on line 2.",
            "Ignored error pattern cast.* was not matched in reported errors.");
  }

  @Test
  void commentsHideTheirOwnOrTheNextLine() {
    assertThat(
            report(
                """
        echo 'a.b|same'; // @phpstan-ignore a.b (why (really))
        # @phpstan-ignore a.b, c.d
        echo 'a.b|next', 'c.d|next';
        /**
         * Text.
         * @phpstan-ignore a.b
         * More text.
         */
        echo 'a.b|after docblock';
        /* @phpstan-ignore a.* */ echo 'a.b|one', 'a.c|two';
        echo 'a.b|blanket', 'c.d|blanket'; /* @phpstan-ignore-line */
        /** @phpstan-ignore-next-line */
        echo 'a.b|blanket';
        echo 'a.b|first', 'a.b|second'; // @phpstan-ignore a.b
        echo '// @phpstan-ignore-line', 'a.b|in a string';
        """))
        .containsExactly("src/a.php:15 second", "src/a.php:16 in a string");
    IgnoredDiagnostic first = project.analyse().ignored().get(0);
    assertThat(first.diagnostic().message()).isEqualTo("same");
    assertThat(first.cause()).isEqualTo(IgnoredDiagnostic.Cause.COMMENT);
    assertThat(first.causeLine()).isEqualTo(2);
    assertThat(first.reason()).hasValue("why (really)");
  }

  @Test
  void blocksNestAndMustBeClosed() {
    assertThat(
            report(
                """
        // @phpstan-ignore-start a.*
        echo 'a.b|one', 'c.d|other';
        // @phpstan-ignore-start c.d, e.f
        echo 'a.b|two', 'c.d|three';
        // @phpstan-ignore-end
        // @phpstan-ignore-end
        // @phpstan-ignore-end
        // @phpstan-ignore-start a.b
        echo 'a.b|unclosed';
        """))
        .containsExactly(
            "src/a.php:3 other",
            "src/a.php:4 No error with identifier e.f is reported on lines 4 to 6.",
            "src/a.php:8 Parse error in @phpstan-ignore-end: No @phpstan-ignore-start is open",
            "src/a.php:9 Parse error in @phpstan-ignore-start: Unexpected end of file, expected @phpstan-ignore-end",
            "src/a.php:10 unclosed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|Unexpected end after @phpstan-ignore, expected identifier",
        "a.b,|Unexpected end after comma (,), expected identifier",
        "a.b,, c|Unexpected comma (,) after comma (,), expected identifier",
        "a.b (open|Unexpected end, unclosed opening parenthesis",
        "a.b (x) y|Unexpected identifier after T_CLOSE_PARENTHESIS, expected comma (,) or end",
        "a.b -- why|Unexpected T_OTHER '--' after identifier, expected comma (,) or end or T_OPEN_PARENTHESIS"
      })
  void aMalformedCommentHidesNothing(String rest, String error) {
    assertThat(report("echo 'a.b|kept'; // @phpstan-ignore " + rest))
        .containsExactly(
            "src/a.php:2 kept", "src/a.php:2 Parse error in @phpstan-ignore: " + error);
  }

  @Test
  void unmatchedCommentsAreReportedUnlessSwitchedOff() {
    String code = "echo 1; // @phpstan-ignore a.b\n// @phpstan-ignore-next-line\necho 2;";
    assertThat(report(code))
        .containsExactly(
            "src/a.php:2 No error with identifier a.b is reported on line 2.",
            "src/a.php:4 No error to ignore is reported on line 4.");
    project.with(
        "phpstan.neon",
        "parameters: {reportUnmatchedIgnoredErrors: false, reportIgnoresWithoutComments: true}");
    assertThat(project.analyse().diagnostics())
        .map(Diagnostic::identifier)
        .containsExactly("ignore.noComment", "ignore.allLineErrors");
  }

  @Test
  void aCommentInATraitServesEveryClassThatUsesIt() {
    project.with(
        "src/t.php",
        "<?php trait T { function f() {\necho 'a.b|hidden'; // @phpstan-ignore a.b\necho 'a.b|shown'; } }");
    assertThat(report("class A { use T; } class B { use T; }"))
        .containsExactly("src/t.php:3 shown", "src/t.php:3 shown");
    assertThat(project.analyse().diagnostics())
        .map(found -> found.traitContext().orElseThrow())
        .containsExactly("class A", "class B");
    for (String path : List.of("src/a.php", "src/t.php")) {
      ignore("- {identifier: a.b, path: " + path + "}");
      assertThat(project.report()).isEmpty();
    }
  }

  @Test
  void entriesMatchInAllTheirForms() {
    ignore(
        """
        - '#^pattern \\d#'
        - {messages: ['#^m1#', '#^m2#'], paths: [src/*.php]}
        - {rawMessage: 'raw (text).', path: src}
        - identifiers: [x.*, y.z]
        - {identifier: a.b, path: other, reportUnmatched: false}
        """);
    assertThat(
            report(
                "echo 'a.b|pattern 1', 'a.b|m1', 'a.b|m2', 'a.b|raw (text).', 'x.q|x', 'y.z|y', 'a.b|kept';"))
        .containsExactly("src/a.php:2 kept");
    assertThat(project.analyse().ignored())
        .map(IgnoredDiagnostic::causeLine)
        .containsExactly(3, 4, 4, 5, 6, 6);
  }

  @Test
  void countsAndUnmatchedEntriesAreChecked() {
    ignore(
        """
        - {message: '#^more$#', count: 1, path: src/a.php}
        - {message: '#^fewer$#', count: 2, path: src/a.php}
        - {identifier: no.such, path: src/a.php}
        - '#never#'
        """);
    assertThat(report("echo 'a.b|more';\necho 'a.b|more';\necho 'a.b|fewer';"))
        .containsExactly(
            "src/a.php:1 Ignored error pattern no.such in path src/a.php was not matched in reported errors.",
            "src/a.php:2 Ignored error pattern #^more$# in path src/a.php is expected to occur 1 time, but occurred 2 times.",
            "src/a.php:3 more",
            "src/a.php:4 Ignored error pattern #^fewer$# in path src/a.php is expected to occur 2 times, but occurred only 1 time.",
            "Ignored error pattern #never# was not matched in reported errors.");
    assertThat(Howdah.analyse(List.of(Path.of("src/a.php")), project.config()).generalErrors())
        .isEmpty();
  }

  @Test
  void aPatternThatBacktracksIsNamedAndGivenUp() {
    ignore("- '#^(.*a){25}b#'");
    assertThat(report("echo 'a.b|" + "a".repeat(60) + "';"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("Ignored error pattern #^(.*a){25}b# backtracks too much");
  }

  @Test
  void aResultCanBeLimitedToIdentifiers() {
    project.with("src/a.php", "<?php echo 'a.b|one', 'c.d|two';").with("src/b.php", "<?php }");
    assertThat(project.analyse().only(List.of("c.*")).diagnostics())
        .map(Diagnostic::identifier)
        .containsExactly("c.d", "phpstan.parse");
  }

  @Test
  void blanketCommentsAreNarrowedAndNothingElseChanges() throws IOException {
    String before =
        """
        <?php // caf\uDCE9
        echo 'a.b|1', 'c.d|2', 'a.b|3';   // @phpstan-ignore-line
        /** @phpstan-ignore-next-line legacy code */
        echo 'e.f|4';
        echo 0; // @phpstan-ignore-next-line
        echo 'g.h|5';"""
            .replace("\n", "\r\n");
    BlanketIgnores outcome = BlanketIgnores.narrow(project.with("src/a.php", before).analyse());
    assertThat(project.read("src/a.php"))
        .isEqualTo(
            before
                .replace("-line\r\n/**", " a.b, c.d, a.b\r\n/**")
                .replace("-next-line legacy code", " e.f (legacy code)"));
    assertThat(outcome.rewritten()).isEqualTo(2);
    assertThat(outcome.skipped()).singleElement().asString().contains("a.php:5");
    assertThat(project.report()).isEmpty();
  }

  @Test
  void aFileThatChangedIsNotNarrowed() throws IOException {
    AnalysisResult stale =
        project.with("src/a.php", "<?php echo 'a.b|1'; // @phpstan-ignore-line").analyse();
    project.with("src/a.php", "<?php // edited");
    assertThat(BlanketIgnores.narrow(stale).skipped())
        .singleElement()
        .asString()
        .contains("has changed");
    assertThat(project.read("src/a.php")).isEqualTo("<?php // edited");
  }
}
