package dev.howdah.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.Config;
import dev.howdah.extension.Extension;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleTestCaseTest extends RuleTestCase {
  @TempDir Path root;

  @Override
  protected List<Extension> rules() {
    return List.of(
        new Rule<EchoStmt>() {
          @Override
          public Class<EchoStmt> nodeType() {
            return EchoStmt.class;
          }

          @Override
          public List<RuleError> processNode(EchoStmt node, Scope scope) {
            return List.of(
                RuleErrorBuilder.message(
                        "Echo in " + scope.getReflectionProvider().phpVersion() + ".")
                    .identifier("team.echo")
                    .tip("Return it.")
                    .build());
          }
        });
  }

  @Override
  protected void configure(Config.Builder config) {
    config.phpVersion(80100);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(root.resolve("a.php"), text);
  }

  @Test
  void comparesOnlyTheFindingsOfItsRules() throws IOException {
    analyse(
        file("<?php missing();\necho 1;"),
        ExpectedError.at(2, "Echo in 80100.").withIdentifier("team.echo").withTip("Return it."));
  }

  @Test
  void showsWhatIsMissingAndWhatIsUnexpected() {
    assertThatThrownBy(() -> analyse(file("<?php\necho 1;"), ExpectedError.at(1, "Other.")))
        .hasMessageEndingWith(
            "\n- line 1: Other.\n+ line 2: team.echo Echo in 80100.\n    tip: Return it.");
    assertThatThrownBy(
            () ->
                analyse(
                    file("<?php echo 1;"), ExpectedError.at(1, "Echo in 80100.").withTip("Other.")))
        .hasMessageContaining("- line 1");
  }

  @Test
  void neverTakesABrokenFileForACleanOne() {
    assertThatThrownBy(() -> analyse(file("<?php (;")))
        .hasMessageContaining("+ line 1: phpstan.parse");
    assertThatThrownBy(() -> analyse(root.resolve("gone.php"))).hasMessageContaining("gone.php");
  }

  @Test
  void readsExpectationsAndSettingsFromComments() throws Throwable {
    inlineTests(
            file(
                """
        <?php
        // config: phpVersion = 80300
        // error: team.echo
        echo 1; echo 2; // error: team.echo Echo in 80300.
        """))
        .get(0)
        .getExecutable()
        .execute();
    assertThatThrownBy(
            () -> inlineTests(file("<?php // error: team.echo")).get(0).getExecutable().execute())
        .hasMessageEndingWith("- line 1: team.echo");
  }

  @Test
  void refusesADirectoryWithoutFixtures() {
    assertThatThrownBy(() -> inlineTests(root)).hasMessageContaining("no PHP file");
  }
}
