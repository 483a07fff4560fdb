package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private final SampleProject project;

  BaselineTest(@TempDir Path root) {
    project = new SampleProject(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"conf/baseline.neon", "baseline.php"})
  void hidesWhatItHoldsAndNothingNew(String name) throws IOException {
    String code =
        "<?php echo 'a.b|It\\'s 50%x% of A\\B::$c #1', \"c.d|two\\nlines \\xE9\", 'a.b|twice', 'a.b|twice';";
    project
        .with("src/é 1%[a].php", code)
        .with("src/t.php", "<?php trait T { function f() { echo 'a.b|trait'; } }")
        .with("src/u.php", "<?php class U { use T; }");
    assertThat(Baseline.write(project.analyse(), project.path(name))).isEqualTo(5);
    project.with("phpstan.neon", "includes: [" + name + "]");
    assertThat(project.report()).isEmpty();
    project.with(
        name,
        "\uFEFF"
            + project
                .read(name)
                .replace("\n", "\r\n")
                .replace("<?php declare(strict_types = 1);", "<?PHP"));
    project.with("src/é 1%[a].php", code + " echo 'a.b|new';");
    assertThat(project.report()).containsExactly("src/é 1%[a].php:1 new");
  }

  @Test
  void isSortedAndLaidOutAsPhpStanDoes() throws IOException {
    AnalysisResult result =
        project
            .with("src/a.php", "<?php echo 'x.y|Z.', 'a.b|A<1>', 'x.y|Z.'; // @phpstan-ignore")
            .analyse();
    Baseline.write(result, project.path("b.neon"));
    Baseline.write(result.only(List.of("a.b")), project.path("b.php"));
    assertThat(project.read("b.neon").replace("\t", "  "))
        .isEqualTo(
            """
        parameters:
          ignoreErrors:
            -
              message: '#^A\\<1\\>$#'
              identifier: a.b
              count: 1
              path: src/a.php

            -
              message: '#^Z\\.$#'
              identifier: x.y
              count: 2
              path: src/a.php
        """);
    assertThat(project.read("b.php").replace("\t", "  "))
        .isEqualTo(
            """
        <?php declare(strict_types = 1);

        $ignoreErrors = [];
        $ignoreErrors[] = [
          'message' => '#^A\\\\<1\\\\>$#',
          'identifier' => 'a.b',
          'count' => 1,
          'path' => __DIR__ . '/src/a.php',
        ];

        return ['parameters' => ['ignoreErrors' => $ignoreErrors]];
        """);
  }
}
