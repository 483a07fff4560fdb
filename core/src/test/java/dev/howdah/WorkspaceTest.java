package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.internal.common.Cancellation;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  private final Path root;
  private final SampleProject project;

  WorkspaceTest(@TempDir Path root) {
    this.root = root;
    project =
        new SampleProject(root)
            .with("phpstan.neon", "parameters:\n  level: 5")
            .with("src/Base.php", "<?php class Base { function id(): int { return LIMIT; } }")
            .with("src/Child.php", "<?php class Child extends Base { use Greets; }")
            .with(
                "src/Greets.php",
                "<?php trait Greets { function greet(): string { return 'hi'; } }")
            .with("src/limit.php", "<?php const LIMIT = 1;")
            .with("src/main.php", "<?php function run(Child $child): int { return $child->id(); }");
  }

  private Workspace open() {
    return open(project.config());
  }

  private static Workspace open(Config config) {
    Workspace workspace = Howdah.open(List.of(Path.of("src")), config);
    assertThat(workspace.analyse().diagnostics()).isEmpty();
    return workspace;
  }

  private static Path src(String name) {
    return Path.of("src", name);
  }

  private static List<String> identifiers(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::identifier).toList();
  }

  private static Set<String> reanalysed(Workspace workspace) {
    return AnalysedFiles.by(workspace::analyse);
  }

  @Test
  void aBodyEditConcernsItsFileAndTheUsersOfItsTraits() {
    try (Workspace workspace = open()) {
      workspace.update(src("Base.php"), "<?php\n\nclass Base { function id(): int { return 2; } }");
      assertThat(reanalysed(workspace)).containsExactly("Base.php");
      workspace.update(
          src("Greets.php"), "<?php\ntrait Greets { function greet(): string { return 1; } }");
      assertThat(reanalysed(workspace)).containsExactly("Child.php", "Greets.php");
      assertThat(identifiers(workspace.diagnostics(src("Greets.php"))))
          .containsExactly("return.type");
      assertThat(reanalysed(workspace)).isEmpty();
    }
  }

  @Test
  void aChangedDeclarationConcernsThoseWhoLookedForIt() {
    try (Workspace workspace = open()) {
      workspace.update(
          src("Base.php"), "<?php class Base { function id(): string { return later(); } }");
      assertThat(reanalysed(workspace)).containsExactly("Base.php", "Child.php", "main.php");
      workspace.update(src("new/later.php"), "<?php function later(): string { return ''; }");
      assertThat(reanalysed(workspace)).containsExactly("Base.php", "later.php");
      assertThat(identifiers(workspace.analyse().diagnostics())).containsExactly("return.type");
    }
  }

  @Test
  void oneFileIsAnsweredWithoutTheOthers() {
    try (Workspace workspace = Howdah.open(List.of(Path.of("src")), project.config())) {
      assertThat(workspace.diagnostics(src("Greets.php"))).isEmpty();
      assertThat(reanalysed(workspace)).containsExactly("Base.php", "limit.php", "main.php");
    }
  }

  @Test
  void deletesRenamesAndRevertsWithoutTouchingTheDisk() throws IOException {
    try (Workspace workspace = open()) {
      workspace.delete(src("Child.php"));
      assertThat(identifiers(workspace.analyse().diagnostics()))
          .contains("trait.unused", "class.notFound");
      workspace.revert(src("Child.php"));
      workspace.rename(src("limit.php"), src("constants.php"));
      assertThat(workspace.analyse().isClean()).isTrue();
      assertThat(workspace.analyse().analysedFiles())
          .contains(project.path("src/constants.php"))
          .doesNotContain(project.path("src/limit.php"));
      assertThatThrownBy(() -> workspace.rename(src("limit.php"), src("x.php")))
          .hasMessageContaining("limit.php");
    }
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(6)
          .contains(project.path("src/limit.php"));
    }
  }

  @Test
  void aSyntaxErrorDisturbsNoOtherFile() {
    try (Workspace workspace = open()) {
      workspace.update(src("Child.php"), "<?php /* class Child extends Base { use Greets; }");
      assertThat(reanalysed(workspace)).isEmpty();
      assertThat(identifiers(workspace.analyse().diagnostics())).containsExactly("phpstan.parse");
      assertThat(identifiers(workspace.diagnostics(src("Child.php"))))
          .containsExactly("phpstan.parse");
      workspace.revert(src("Child.php"));
      assertThat(workspace.analyse().isClean()).isTrue();
    }
  }

  @Test
  void followsTheConfigurationAndComposer() {
    try (Workspace workspace = open()) {
      workspace.update(src("main.php"), "<?php function run() { return new Lib\\Tool(); }");
      assertThat(identifiers(workspace.analyse().diagnostics())).containsExactly("class.notFound");
      project
          .with("lib/Tool.php", "<?php namespace Lib; class Tool {}")
          .with("composer.json", "{\"autoload\": {\"psr-4\": {\"Lib\\\\\": \"lib\"}}}");
      workspace.refresh(Path.of("composer.json"));
      assertThat(reanalysed(workspace)).containsExactly("main.php");
      assertThat(workspace.analyse().isClean()).isTrue();
      workspace.configure(project.config().toBuilder().level(6).build());
      assertThat(identifiers(workspace.analyse().diagnostics()))
          .containsExactly("missingType.return");
    }
  }

  @Test
  void worksInTheHostsFileSystem() throws IOException {
    try (FileSystem host =
        FileSystems.newFileSystem(root.resolve("host.zip"), Map.of("create", "true"))) {
      Path file = Files.createDirectories(host.getPath("/app/src")).resolve("a.php");
      Files.writeString(file, "<?php function a(): int { return b(); }");
      Config config =
          Config.builder()
              .level(5)
              .workingDirectory(host.getPath("/app"))
              .set("tmpDir", "tmp")
              .build();
      try (Workspace workspace = Howdah.open(List.of(host.getPath("src")), config)) {
        assertThat(identifiers(workspace.diagnostics(file))).containsExactly("function.notFound");
        workspace.update(file.resolveSibling("b.php"), "<?php function b(): int { return 1; }");
        assertThat(workspace.analyse().isClean()).isTrue();
      }
      assertThat(identifiers(Howdah.analyse(List.of(host.getPath("src")), config).diagnostics()))
          .containsExactly("function.notFound");
    }
  }

  @Test
  void streamsFindingsByFile() {
    try (Workspace workspace = open()) {
      workspace.update(src("limit.php"), "<?php const LIMIT = 'none';");
      Map<Path, List<String>> streamed = new ConcurrentHashMap<>();
      workspace.analyse(
          new WorkspaceListener() {
            @Override
            public void fileAnalysed(Path file, List<Diagnostic> diagnostics) {
              streamed.put(file, identifiers(diagnostics));
            }
          });
      assertThat(streamed)
          .containsEntry(project.path("src/Base.php"), List.of("return.type"))
          .containsEntry(project.path("src/limit.php"), List.of());
    }
  }

  /** A rule that holds up its first call until the work is called off, and counts its calls. */
  private static final class Stall implements Rule<EchoStmt> {
    final CountDownLatch entered = new CountDownLatch(1);
    final AtomicInteger calls = new AtomicInteger();

    @Override
    public Class<EchoStmt> nodeType() {
      return EchoStmt.class;
    }

    @Override
    public List<RuleError> processNode(EchoStmt node, Scope scope) {
      if (calls.incrementAndGet() == 1) {
        entered.countDown();
        while (!((Cancellation) Thread.currentThread()).isCancelled()) {
          Thread.onSpinWait();
        }
      }
      return List.of();
    }
  }

  private Workspace openStalling(Stall stall) {
    Workspace workspace = open(project.config().toBuilder().addExtension(stall).build());
    workspace.update(src("main.php"), "<?php echo 1; echo 2; echo 3;");
    return workspace;
  }

  @Test
  void stopsWithinAFileAndStaysUsable() {
    Stall stall = new Stall();
    try (Workspace workspace = openStalling(stall)) {
      WorkspaceListener listener =
          new WorkspaceListener() {
            @Override
            public boolean isCancelled() {
              return stall.calls.get() > 0;
            }
          };
      assertThatThrownBy(() -> workspace.analyse(listener))
          .isInstanceOf(CancellationException.class);
      assertThat(stall.calls).hasValue(1);
      assertThat(workspace.analyse().isClean()).isTrue();
      assertThat(stall.calls).hasValue(4);
    }
  }

  @Test
  void closingCancelsQuestionsAndEndsTheirThreads() throws InterruptedException {
    Stall stall = new Stall();
    Workspace workspace = openStalling(stall);
    CompletableFuture<AnalysisResult> running = CompletableFuture.supplyAsync(workspace::analyse);
    stall.entered.await();
    workspace.close();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("howdah-"));
    assertThatThrownBy(running::join).hasCauseInstanceOf(CancellationException.class);
    assertThatThrownBy(workspace::analyse).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void questionsFromManyThreadsSeeOneMoment() {
    try (Workspace workspace = open()) {
      AtomicBoolean done = new AtomicBoolean();
      Runnable reader =
          () -> {
            do {
              // The constant suits exactly one of the two functions, whichever version it has.
              assertThat(workspace.analyse().diagnostics()).hasSize(1);
              assertThat(workspace.typeAt(src("main.php"), 1, 40)).isPresent();
            } while (!done.get());
          };
      workspace.update(src("main.php"), "<?php function run(): string { return LIMIT; }");
      List<CompletableFuture<Void>> readers =
          Stream.generate(
                  () -> CompletableFuture.runAsync(reader, task -> new Thread(task).start()))
              .limit(3)
              .toList();
      for (int i = 0; i < 600; i++) {
        workspace.update(src("limit.php"), "<?php const LIMIT = " + (i % 2 == 0 ? "'a'" : i) + ";");
        assertThat(workspace.diagnostics(src("main.php"))).hasSize(i % 2);
        done.set(i > 60);
      }
      readers.forEach(CompletableFuture::join);
    }
  }
}
