package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.howdah.report.ReportFormats;
import dev.howdah.report.ReportOptions;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A project on a file system with drive letters, backslashes and forbidden characters. */
class WindowsPathsTest {
  private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
  private final SampleProject project =
      new SampleProject(windows.getPath("C:\\work\\shop"))
          .with("src/Cart.php", "<?php\r\nnew Acme\\Price();\r\nmissing();")
          .with("lib/Price.php", "<?php namespace Acme; class Price {}")
          .with("composer.json", "{\"autoload\": {\"psr-4\": {\"Acme\\\\\": \"lib/\"}}}");

  @AfterEach
  void close() throws IOException {
    windows.close();
  }

  @Test
  void configuredPathsMayUseEitherSeparator() {
    project
        .with("src/old/A.php", "<?php gone();")
        .with("src/made/B.php", "<?php gone();")
        .with("src/known/C.php", "<?php gone();")
        .with(
            "phpstan.neon",
            """
            parameters:
              tmpDir: var\\cache
              excludePaths: [src\\old, 'C:\\work\\shop\\src\\ma*']
              ignoreErrors:
                - {identifier: function.notFound, path: src\\known\\C.php}
            """);
    assertThat(project.report()).containsExactly("src/Cart.php:3 Function missing not found.");
    assertThat(project.path("var/cache/howdah")).isNotEmptyDirectory();
    assertThat(project.report()).containsExactly("src/Cart.php:3 Function missing not found.");
  }

  @Test
  void aBaselineHasForwardSlashesAndMatches() throws IOException {
    Baseline.write(project.analyse(), project.path("phpstan.neon"));
    assertThat(project.read("phpstan.neon")).contains("path: src/Cart.php");
    assertThat(project.report()).isEmpty();
  }

  @Test
  void aNameThatWindowsForbidsIsAMissingFile() {
    project
        .with("src/Cart.php", "<?php require 'what?.php';")
        .with("boot.php", "<?php require __DIR__ . '/a|b.php';")
        .with(
            "composer.json",
            "{\"config\": {\"vendor-dir\": \"<v>\"}, \"autoload\": {\"classmap\": [\"x?\"]}}")
        .with("phpstan.neon", "parameters:\n  bootstrapFiles: [boot.php, 'phar://a.phar/b.php']");
    assertThat(project.analyse().diagnostics())
        .extracting(Diagnostic::identifier)
        .containsExactly("phpstan.path", "require.fileNotFound");
  }

  @Test
  void everyReportNamesTheFile() throws IOException {
    AnalysisResult result = project.analyse();
    for (String name : ReportFormats.names()) {
      StringBuilder out = new StringBuilder();
      ReportFormats.named(name)
          .orElseThrow()
          .write(result, ReportOptions.of(project.config()), out);
      assertThat(out).as(name).contains("Cart.php").doesNotContain("src\\");
    }
  }

  @Test
  void aWorkspaceTakesEditsAndFindsDeclarations() {
    try (Workspace workspace = Howdah.open(List.of(project.path("src")), project.config())) {
      Path file = windows.getPath("src\\Cart.php");
      workspace.update(file, "<?php\r\nnew Acme\\Price();");
      assertThat(workspace.diagnostics(file)).isEmpty();
      assertThat(
              workspace
                  .symbolAt(file, 2, 11)
                  .flatMap(CodeSymbol::declaration)
                  .map(SourceLocation::file))
          .contains(project.path("lib/Price.php"));
    }
  }
}
