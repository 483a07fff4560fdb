package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.StringLiteral;
import dev.howdah.rule.Collected;
import dev.howdah.rule.Collector;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultCacheTest {
  private final SampleProject project;
  private final Config config;

  record Word(String text, List<Integer> ends) {}

  static final class Words implements Collector<StringLiteral, Word> {
    private final String key;

    Words(String key) {
      this.key = key;
    }

    @Override
    public String cacheKey() {
      return key;
    }

    @Override
    public Class<StringLiteral> nodeType() {
      return StringLiteral.class;
    }

    @Override
    public Word processNode(StringLiteral node, Scope scope) {
      return new Word(node.value(), List.of(node.end()));
    }
  }

  static final class Opaque implements Collector<StringLiteral, Object> {
    @Override
    public Class<StringLiteral> nodeType() {
      return StringLiteral.class;
    }

    @Override
    public Object processNode(StringLiteral node, Scope scope) {
      return node.value();
    }
  }

  ResultCacheTest(@TempDir Path root) {
    project =
        new SampleProject(root)
            .with("src/a.php", "<?php function a(): int { return 'é\uDC80'; }")
            .with("src/b.php", "<?php function b(): int { return a(); }")
            .with("src/c.php", "<?php trait Unused {}");
    config = project.config().toBuilder().level(5).set("tmpDir", "tmp").build();
  }

  private AnalysisResult analyse(Config with) {
    return Howdah.analyse(List.of(Path.of("src")), with);
  }

  private Set<String> analysed(Config with) {
    return AnalysedFiles.by(listener -> Howdah.analyse(List.of(Path.of("src")), with, listener));
  }

  private List<Path> cacheFiles() throws IOException {
    try (Stream<Path> files = Files.list(project.path("tmp/howdah"))) {
      return files.toList();
    }
  }

  @Test
  void aSecondRunAnalysesOnlyWhatChanged() {
    List<Diagnostic> cold = analyse(config).diagnostics();
    assertThat(cold)
        .extracting(Diagnostic::identifier)
        .containsExactly("return.type", "trait.unused");
    assertThat(analysed(config)).isEmpty();
    assertThat(analyse(config).diagnostics()).isEqualTo(cold);
    project.with("src/a.php", "<?php function a(): int { return 1; }");
    assertThat(analysed(config)).containsExactly("a.php");
    project.with("src/a.php", "<?php function a(): string { return ''; }");
    assertThat(analysed(config)).containsExactly("a.php", "b.php");
  }

  @Test
  void dependsOnSettingsAndExtensionsButNotOnIgnoredErrors() {
    analyse(config);
    assertThat(analysed(config.toBuilder().set("ignoreErrors", List.of("#return#")).build()))
        .isEmpty();
    assertThat(analysed(config.toBuilder().level(6).build())).hasSize(3);
    assertThat(analysed(config.toBuilder().addExtension(new Words("1")).build())).hasSize(3);
    assertThat(analysed(config.toBuilder().addExtension(new Words("1")).build())).isEmpty();
    assertThat(analysed(config.toBuilder().addExtension(new Words("2")).build())).hasSize(3);
  }

  @Test
  void keepsPlainCollectedValuesAndCollectsOthersAgain() {
    Config plain = config.toBuilder().addExtension(new Words("")).build();
    List<Collected<Word>> cold = analyse(plain).collectedData().get(Words.class);
    assertThat(analysed(plain)).isEmpty();
    assertThat(analyse(plain).collectedData().get(Words.class)).hasSize(1).isEqualTo(cold);
    Config opaque = config.toBuilder().addExtension(new Opaque()).build();
    analyse(opaque);
    assertThat(analysed(opaque)).containsExactly("a.php");
  }

  @Test
  void isRebuiltWhenDamaged() throws IOException {
    analyse(config);
    Path file = cacheFiles().get(0);
    byte[] flipped = Files.readAllBytes(file);
    flipped[flipped.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(flipped, 40), new byte[0])) {
      Files.write(file, damaged);
      assertThat(analysed(config)).hasSize(3);
      assertThat(analysed(config)).isEmpty();
    }
  }

  @Test
  void isSharedByRunsAtTheSameTime() throws IOException {
    List<CompletableFuture<AnalysisResult>> runs =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> analyse(config), task -> new Thread(task).start()))
            .limit(4)
            .toList();
    for (CompletableFuture<AnalysisResult> run : runs) {
      assertThat(run.join().diagnostics()).hasSize(2);
      assertThat(run.join().notices()).isEmpty();
    }
    assertThat(cacheFiles()).hasSize(1);
    assertThat(analysed(config)).isEmpty();
  }

  @Test
  void servesAReopenedWorkspaceWithoutItsUnsavedText() {
    try (Workspace workspace = Howdah.open(List.of(Path.of("src")), config)) {
      workspace.update(Path.of("src/c.php"), "<?php");
      assertThat(workspace.analyse().diagnostics()).hasSize(1);
    }
    try (Workspace workspace = Howdah.open(List.of(Path.of("src")), config)) {
      assertThat(AnalysedFiles.by(workspace::analyse)).containsExactly("c.php");
    }
  }

  @Test
  void canBeCleared() throws IOException {
    analyse(config);
    project.with("tmp/howdah/other.txt", "");
    Howdah.clearResultCache(config);
    assertThat(cacheFiles()).containsExactly(project.path("tmp/howdah/other.txt"));
  }

  @Test
  void aPlaceThatCannotBeWrittenGivesANotice() {
    project.with("tmp", "");
    AnalysisResult result = analyse(config);
    assertThat(result.diagnostics()).hasSize(2);
    assertThat(result.notices())
        .singleElement()
        .asString()
        .startsWith("Cannot write the result cache");
  }
}
