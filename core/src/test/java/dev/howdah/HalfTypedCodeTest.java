package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.fuzz.NeonFuzzTarget;
import dev.howdah.fuzz.PhpDocFuzzTarget;
import dev.howdah.fuzz.PhpFuzzTarget;
import dev.howdah.fuzz.TypingSlips;
import dev.howdah.php.internal.text.PhpBytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded runs over our own fixtures with slips in them. The long runs are in {@code tools/fuzz}.
 */
class HalfTypedCodeTest {
  private static final Config CONFIG =
      Config.builder().level(Config.MAX_LEVEL).phpVersion(80400).build();
  private static final String NEON =
      """
      includes: [a.neon, 'b.neon']
      parameters:
      	level: 8 # the highest that passes
      	ignoreErrors:
      		- '#^Call to "it''s"#'
      		-
      			message: "a\\tb\\u00e9"
      			paths: {0: %root%/a, 1: Entity(1, b: 0x1F)}
      		- text: '''
      			several
      			lines
      			'''
      """;

  private final TypingSlips slips = new TypingSlips(1);

  @Test
  void theParsersKeepTheirPromises() throws IOException {
    for (Source fixture : Fixtures.sources()) {
      String code = textOf(fixture);
      for (int i = 0; i < 20; i++) {
        PhpFuzzTarget.fuzzerTestOneInput(PhpBytes.encode(slips.any(slips.any(code))));
      }
      for (Matcher doc = Pattern.compile("(?s)/\\*\\*.*?\\*/").matcher(code); doc.find(); ) {
        PhpDocFuzzTarget.fuzzerTestOneInput(PhpBytes.encode(slips.any(slips.any(doc.group()))));
      }
    }
    for (int i = 0; i < 3000; i++) {
      NeonFuzzTarget.fuzzerTestOneInput(PhpBytes.encode(slips.any(slips.any(NEON))));
    }
  }

  @Test
  void wrongCodeThatParsesIsAnalysed() throws IOException {
    List<Source> changed = new ArrayList<>();
    for (Source fixture : Fixtures.sources()) {
      changed.add(Source.of(fixture.path(), slips.thatParse(textOf(fixture), 20)));
    }
    AnalysisResult result = Howdah.analyseSources(changed, CONFIG);
    assertThat(result.generalErrors()).isEmpty();
    assertThat(result.diagnostics()).isNotEmpty();
  }

  @Test
  void aWorkspaceAnswersAboutBrokenCode(@TempDir Path root) throws IOException {
    Path file = root.resolve("open.php");
    int answers = 0;
    try (Workspace workspace = Howdah.open(List.of(root), CONFIG)) {
      for (Source fixture : Fixtures.sources()) {
        String code = slips.any(slips.any(textOf(fixture)));
        workspace.update(file, code);
        assertThat(workspace.diagnostics(file))
            .extracting(Diagnostic::identifier)
            .doesNotContain("phpstan.internal");
        int line = (int) code.lines().count() / 2 + 1;
        answers +=
            workspace.variablesAt(file, line, 12).size()
                + workspace.membersAt(file, line, 12).size();
        answers += workspace.typeAt(file, line, 12).isPresent() ? 1 : 0;
      }
    }
    assertThat(answers).isPositive();
  }

  private static String textOf(Source source) {
    return new String(source.bytes(), StandardCharsets.UTF_8);
  }
}
