package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After every random edit, the workspace and the result cache agree with a fresh analysis. */
class IncrementalEquivalenceTest {
  private static final int STEPS = 40;

  private final SampleProject project;

  IncrementalEquivalenceTest(@TempDir Path root) {
    project =
        new SampleProject(root)
            .with(
                "composer.json",
                "{\"autoload\": {\"psr-4\": {\"Lib\\\\\": \"lib\"}, \"classmap\": [\"mapped\"]}}")
            .with(
                "phpstan.neon",
                """
            parameters:
              level: 8
              scanDirectories: [scanned]
              bootstrapFiles: [boot.php]
              stubFiles: [types.stub]
              ignoreErrors:
                - identifier: missingType.return
            """);
  }

  /** More seeds are tried with {@code -Dhowdah.seeds=N}. */
  static IntStream seeds() {
    return IntStream.range(10, 10 + Integer.getInteger("howdah.seeds", 5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreeWithAFreshAnalysis(int seed) throws IOException {
    Random random = new Random(seed);
    RandomProject texts = new RandomProject(random);
    RandomProject.FILES.forEach(file -> project.with(file, texts.edit(file)));
    Config config = project.config();
    Config cached = config.toBuilder().set("tmpDir", "tmp").build();
    List<Path> roots = List.of(project.path("src"));
    try (Workspace workspace = Howdah.open(roots, config)) {
      for (int step = 0; step < STEPS; step++) {
        String file = change(random, texts, workspace);
        String context = "step " + step + ", " + file;
        AnalysisResult fresh = Howdah.analyse(roots, config);
        assertThat(fresh.generalErrors())
            .as(context)
            .noneMatch(error -> error.startsWith("Internal"));
        assertSame(Howdah.analyse(roots, cached), fresh, context + ", cached");
        if (fresh.diagnostics().stream()
            .anyMatch(found -> found.identifier().equals("phpstan.parse"))) {
          repair(fresh, workspace);
          fresh = Howdah.analyse(roots, config);
        }
        // Some edits pile up, and some meet a project that is only partly analysed.
        Path asked = project.path(RandomProject.FILES.get(random.nextInt(3 * RandomProject.SLOTS)));
        assertThat(withoutCrossFile(workspace.diagnostics(asked)))
            .as(context)
            .isEqualTo(withoutCrossFile(in(asked, fresh)));
        if (random.nextInt(4) > 0) {
          assertSame(workspace.analyse(), fresh, context);
          assertThat(workspace.diagnostics(asked)).as(context).isEqualTo(in(asked, fresh));
        }
      }
    }
  }

  /** Makes the same change on disk and, in one of the possible ways, in the workspace. */
  private String change(Random random, RandomProject texts, Workspace workspace)
      throws IOException {
    String file = RandomProject.FILES.get(random.nextInt(RandomProject.FILES.size()));
    Path path = project.path(file);
    int action = random.nextInt(10);
    if (action == 0 && file.contains("/")) {
      Files.deleteIfExists(path);
      workspace.delete(path);
      return file;
    }
    String text = texts.edit(file);
    project.with(file, text);
    if (action < 4) {
      workspace.revert(path);
    } else {
      workspace.update(path, text);
    }
    return file;
  }

  /** While a file has syntax errors the workspace differs by design, so they are mended first. */
  private void repair(AnalysisResult fresh, Workspace workspace) throws IOException {
    for (Path file :
        fresh.diagnostics().stream()
            .filter(found -> found.identifier().equals("phpstan.parse"))
            .map(Diagnostic::file)
            .distinct()
            .toList()) {
      assertThat(workspace.diagnostics(file)).isEqualTo(in(file, fresh));
      Files.writeString(file, Files.readString(file).replace("function (", ""));
      workspace.revert(file);
    }
  }

  private static List<Diagnostic> in(Path file, AnalysisResult result) {
    return result.diagnostics().stream().filter(found -> found.file().equals(file)).toList();
  }

  private static List<Diagnostic> withoutCrossFile(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(
            found ->
                !found.identifier().equals("trait.unused")
                    && !found.identifier().endsWith(".resultUnused"))
        .toList();
  }

  /** The differences are checked first, since they are far shorter to read. */
  private static void assertSame(AnalysisResult actual, AnalysisResult fresh, String context) {
    List<String> lines = describe(actual);
    List<String> expected = describe(fresh);
    Stream<String> extra =
        lines.stream().filter(line -> !expected.contains(line)).map(line -> "+" + line);
    Stream<String> missing =
        expected.stream().filter(line -> !lines.contains(line)).map(line -> "-" + line);
    assertThat(Stream.concat(extra, missing)).as(context).isEmpty();
    assertThat(lines).as(context).isEqualTo(expected);
  }

  private static List<String> describe(AnalysisResult result) {
    List<String> lines = new ArrayList<>();
    result
        .diagnostics()
        .forEach(
            found ->
                lines.add(
                    found + " " + found.range() + " " + found.tip() + " " + found.sourceLine()));
    result.ignored().forEach(hidden -> lines.add(hidden.toString()));
    lines.addAll(result.generalErrors());
    lines.addAll(result.notices());
    lines.add(result.analysedFiles().toString());
    return lines;
  }
}
