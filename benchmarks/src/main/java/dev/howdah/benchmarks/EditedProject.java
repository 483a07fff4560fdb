package dev.howdah.benchmarks;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.Workspace;
import dev.howdah.types.Type;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A project that is open and analysed at level 8, with the edits to measure on it. Their places are
 * chosen by size alone. It needs plain functions, as WordPress has them.
 */
final class EditedProject implements AutoCloseable {
  private static final int LINES = 1000;
  private static final int CALLING_FILES = 20;
  private static final Pattern BODY = Pattern.compile("function \\w+\\([^{;]*\\{\n");
  private static final Pattern FUNCTION = Pattern.compile("(?m)^function (\\w+)\\(");
  private static final Pattern CALL = Pattern.compile("(?<![\\w>:$])(\\w++)\\((?!\\))");

  private final List<Path> roots;
  private final Config config;
  private final Workspace workspace;
  private final Place body;
  private final Place parameters;
  private int edits;

  /** Where text is put into a file. */
  private record Place(Path file, String text, int index, int line) {
    Place(Path file, String text, int index) {
      this(file, text, index, (int) text.substring(0, index).lines().count() + 1);
    }

    String with(String addition) {
      return text.substring(0, index) + addition + text.substring(index);
    }
  }

  EditedProject(String directory) throws IOException {
    if (directory.isEmpty()) {
      throw new IllegalArgumentException("Name a project with -p directory=PATH.");
    }
    Path root = Path.of(directory).toAbsolutePath();
    roots = List.of(root);
    config = Config.builder().workingDirectory(root).level(8).phpVersion(80200).build();
    Map<Path, String> texts = read(root);
    body = findBody(texts);
    parameters = findParameters(texts);
    workspace = Howdah.open(roots, config);
    editBody();
    workspace.analyse();
  }

  private static Map<Path, String> read(Path root) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".php")).toList()) {
        if (Files.isRegularFile(file)) {
          texts.put(file, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        }
      }
    }
    return texts;
  }

  private static Place findBody(Map<Path, String> texts) {
    Map.Entry<Path, String> file =
        texts.entrySet().stream()
            .filter(entry -> BODY.matcher(entry.getValue()).find())
            .min(
                Comparator.comparingLong(
                    entry -> Math.abs(entry.getValue().lines().count() - LINES)))
            .orElseThrow();
    int start = BODY.matcher(file.getValue()).results().findFirst().orElseThrow().end();
    return new Place(file.getKey(), file.getValue(), start);
  }

  private static Place findParameters(Map<Path, String> texts) {
    Map<String, Integer> callers = new HashMap<>();
    for (String text : texts.values()) {
      CALL.matcher(text)
          .results()
          .map(call -> call.group(1))
          .distinct()
          .forEach(name -> callers.merge(name, 1, Integer::sum));
    }
    for (Map.Entry<Path, String> file : texts.entrySet()) {
      Matcher function = FUNCTION.matcher(file.getValue());
      while (function.find()) {
        if (callers.getOrDefault(function.group(1), 0) == CALLING_FILES + 1) {
          return new Place(file.getKey(), file.getValue(), function.end());
        }
      }
    }
    throw new IllegalArgumentException("No function is called in " + CALLING_FILES + " files.");
  }

  /** Each edit names a function that no earlier one did, as typing does. */
  List<Diagnostic> editBody() {
    workspace.update(body.file(), body.with("$typed = [" + edits + "]; typed" + edits++ + "();\n"));
    return workspace.diagnostics(body.file());
  }

  Type typeInEditedBody() {
    return workspace.typeAt(body.file(), body.line(), 1).orElseThrow();
  }

  AnalysisResult changeSignature() {
    workspace.update(parameters.file(), parameters.with("int $added" + edits++ + ", "));
    return workspace.analyse();
  }

  AnalysisResult analyseAfresh() {
    return Howdah.analyse(roots, config);
  }

  @Override
  public void close() {
    workspace.close();
  }
}
