package dev.howdah.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeInferenceTestCaseTest extends TypeInferenceTestCase {
  @TempDir Path root;

  @Override
  protected void configure(Config.Builder config) {
    config.set("typeAliases", Map.of("Id", "int<1, max>"));
  }

  /** For each test of the file, {@code ok} or its failure. */
  private List<String> outcomes(String text) throws IOException {
    DynamicContainer file =
        (DynamicContainer) assertTypes(Files.writeString(root.resolve("a.php"), text)).get(0);
    return file.getChildren()
        .map(
            test ->
                org.assertj.core.api.Assertions.catchThrowable(
                    ((DynamicTest) test).getExecutable()::execute))
        .map(
            failure ->
                failure == null
                    ? "ok"
                    : failure.getMessage().replace(root.resolve("a.php").toString(), "a.php"))
        .toList();
  }

  @Test
  void eachAssertionIsATest() throws IOException {
    assertThat(
            outcomes(
                """
        <?php use function PHPStan\\Testing\\assertType;
        /** @param Id $id */
        function f($id) { assertType('int<1, max>', $id); assertType('string', 1); }
        """))
        .containsExactly("ok", "a.php:3: Expected type string, actual: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<?php exit; PHPStan\\Testing\\assertType('1', 1);|never reached",
        "<?php namespace App; assertType('1', 1);|not imported",
        "<?php PHPStan\\Testing\\assertType('1');|two arguments",
        "<?php // assertType('1', 1);|no assertion",
        "<?php (;|phpstan.parse"
      })
  void aFileThatChecksNothingFails(String text, String cause) throws IOException {
    assertThat(outcomes(text)).doesNotContain("ok").anyMatch(outcome -> outcome.contains(cause));
  }
}
