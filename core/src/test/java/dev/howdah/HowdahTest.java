package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.php.ast.EchoStmt;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HowdahTest {
  private final SampleProject project;

  HowdahTest(@TempDir Path root) {
    project = new SampleProject(root);
  }

  @Test
  void placesADiagnosticExactly() {
    Source source = Source.of(Path.of("a.php"), "<?php\r\n/* é😀 */ echo 'a.b|bad';\r\n");
    Diagnostic found =
        Howdah.analyseSources(List.of(source), project.config()).diagnostics().get(0);
    assertThat(found.file()).isEqualTo(project.path("a.php"));
    assertThat(found.line()).isEqualTo(2);
    assertThat(found.range()).hasToString("2:16-2:25");
    assertThat(found.identifier()).isEqualTo("a.b");
    assertThat(found.sourceLine()).isEqualTo("/* é😀 */ echo 'a.b|bad';");
    assertThat(found.canBeIgnored()).isTrue();
  }

  @Test
  void reportsBadInputAndAnalysesTheRest() {
    project
        .with("src/broken.php", "<?php\nfunction (")
        .with("src/good.php", "<?php echo 'a.b|found';")
        .with("src/wide.php", "<?php echo 1;".getBytes(StandardCharsets.UTF_16));
    AnalysisResult result =
        Howdah.analyse(List.of(Path.of("src"), Path.of("gone")), project.config());
    assertThat(project.report(result))
        .contains(
            "gone:1 Cannot read gone: it does not exist.",
            "src/good.php:1 found",
            "src/wide.php:1 File is encoded as UTF-16, which PHP cannot run. Save it as UTF-8.");
    assertThat(result.diagnostics())
        .filteredOn(found -> found.file().endsWith("broken.php"))
        .isNotEmpty()
        .allMatch(
            found ->
                found.identifier().equals("phpstan.parse")
                    && found.line() == 2
                    && !found.canBeIgnored());
  }

  @Test
  void givesTheSameResultForAnyOrderAndThreadCount() {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      project.with(
          "src/f" + i + ".php",
          "<?php const TWICE = " + i + "; echo 'a.b|" + i + "';" + " echo 1;".repeat(i));
      files.add(project.path("src/f" + i + ".php"));
    }
    project.with("src/use.php", "<?php \\PHPStan\\dumpType(TWICE);");
    files.add(project.path("src/use.php"));
    AnalysisResult serial = Howdah.analyse(files, project.config().toBuilder().threads(1).build());
    Collections.reverse(files);
    assertThat(Howdah.analyse(files, project.config().toBuilder().threads(4).build()))
        .isEqualTo(serial);
    assertThat(project.report(serial)).hasSize(21).endsWith("src/use.php:1 Dumped type: 0");
  }

  @Test
  void findsEachFileOnceAndHonoursExclusions() throws IOException {
    for (String name :
        List.of(
            "a b/é.php",
            "x.inc",
            "x.txt",
            ".hidden/h.php",
            "gen/g.php",
            "generic.php",
            "deep/FooTest.php")) {
      project.with("src/" + name, "<?php");
    }
    Files.createSymbolicLink(project.path("src/loop"), project.path("."));
    Files.createSymbolicLink(project.path("src/0 alias"), project.path("src/a b"));
    Files.createSymbolicLink(project.path("src/self.php"), project.path("src/self.php"));
    project
        .with("outside.php", "<?php")
        .with(
            "phpstan.neon",
            "parameters: {fileExtensions: [inc], excludePaths: [src/gen, '*Test.php']}");
    assertThat(project.analyse().analysedFiles())
        .containsExactly(
            project.path("src/a b/é.php"),
            project.path("src/generic.php"),
            project.path("src/x.inc"));
  }

  @Test
  void takesSymbolsFromScannedAndBootstrapFilesWithoutAnalysingThem() {
    project
        .with(
            "phpstan.neon",
            "parameters: {scanDirectories: [lib], bootstrapFiles: [boot.php], excludePaths: {analyse: [src/skipped.php]}}")
        .with(
            "lib/a.php",
            "<?php namespace L; class A { const N = 1; } const OWN = 'scanned'; echo 'a.b|no';")
        .with("src/skipped.php", "<?php function skipped(): int { return 1; } echo 'a.b|no';")
        .with(
            "boot.php",
            "<?php require __DIR__ . '/more.php'; class_alias('L\\A', 'Alias'); exit(1);")
        .with("more.php", "<?php define('BOOTED', 2);")
        .with("src/own.php", "<?php namespace L; const OWN = 'analysed';")
        .with("src/use.php", "<?php \\PHPStan\\dumpType([Alias::N, BOOTED, skipped(), L\\OWN]);");
    assertThat(project.report())
        .containsExactly("src/use.php:1 Dumped type: array{1, 2, int, 'analysed'}");
  }

  @Test
  void findsSymbolsThroughComposer() {
    project
        .with(
            "composer.json",
            """
        {"autoload": {"psr-4": {"App\\\\": "app/"}}, "config": {"vendor-dir": "deps"}}""")
        .with(
            "deps/composer/installed.json",
            """
        {"packages": [{"name": "a/b", "install-path": "../a/b", "autoload":
          {"psr-0": {"Old_": ["lib"]}, "classmap": ["map/*/src/", "absent"], "files": ["init.php"]}}]}""")
        .with("app/Sub/One.php", "<?php namespace App\\Sub; class One { const N = 1; }")
        .with("deps/a/b/lib/Old/Two.php", "<?php class Old_Two { const N = 2; }")
        .with("deps/a/b/map/some/src/any.inc", "<?php class Three { const N = 3; }")
        .with(
            "deps/a/b/init.php",
            "<?php if (!function_exists('four')) { require __DIR__ . '/functions.php'; }")
        .with("deps/a/b/functions.php", "<?php function four(): int {}")
        .with(
            "src/use.php",
            "<?php \\PHPStan\\dumpType([App\\Sub\\One::N, Old_Two::N, Three::N, four()]);");
    assertThat(project.report()).containsExactly("src/use.php:1 Dumped type: array{1, 2, 3, int}");
  }

  @Test
  void aListenerCanCancelAOneShotAnalysis() {
    project.with("src/a.php", "<?php");
    WorkspaceListener cancelling =
        new WorkspaceListener() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () -> Howdah.analyse(List.of(project.path("src")), project.config(), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void composersInstalledClassesWinOverTheBundledOnes() {
    project
        .with(
            "vendor/composer/ClassLoader.php",
            "<?php namespace Composer\\Autoload; class ClassLoader { const V = 9; }")
        .with("src/a.php", "<?php \\PHPStan\\dumpType(Composer\\Autoload\\ClassLoader::V);");
    assertThat(project.report()).containsExactly("src/a.php:1 Dumped type: 9");
  }

  @Test
  void saysWhenComposersFileIsDamaged() {
    project.with("composer.json", "{\n\"a\": ").with("src/a.php", "<?php");
    assertThat(project.analyse().notices())
        .map(project::withoutRoot)
        .containsExactly("Cannot use composer.json: it is not valid JSON on line 2.");
  }

  @Test
  void reportsAFailingRuleAsAnInternalAndAGeneralError() {
    Rule<EchoStmt> failing =
        new Rule<>() {
          @Override
          public Class<EchoStmt> nodeType() {
            return EchoStmt.class;
          }

          @Override
          public List<RuleError> processNode(EchoStmt node, Scope scope) {
            throw new StackOverflowError();
          }
        };
    project.with("src/a.php", "<?php echo 1;").with("src/b.php", "<?php print 'a.b|found';");
    AnalysisResult result =
        Howdah.analyse(
            List.of(Path.of("src")), project.config().toBuilder().addExtension(failing).build());
    assertThat(result.diagnostics())
        .map(Diagnostic::identifier)
        .containsExactly("phpstan.internal", "a.b");
    assertThat(result.generalErrors())
        .singleElement()
        .asString()
        .contains("StackOverflowError", "a.php");
  }

  @Test
  void stopsWhenInterruptedAndLeavesNoThread() {
    project.with("src/a.php", "<?php");
    Thread caller = Thread.currentThread();
    AtomicReference<Thread> worker = new AtomicReference<>();
    AnalysisListener interrupter =
        new AnalysisListener() {
          @Override
          public void fileStarted(Path file) {
            worker.set(Thread.currentThread());
            caller.interrupt();
          }
        };
    assertThatThrownBy(() -> Howdah.analyse(List.of(Path.of("src")), project.config(), interrupter))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(worker.get().isAlive()).isFalse();
  }
}
