package dev.howdah.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.Config;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the Java of every page against the example extensions, and loads its NEON. */
class DocSnippetsTest {
  /** The names that the pages leave to the reader. */
  private static final String GIVEN =
      """
      package given;
      public class Given {
        public static dev.howdah.Config config;
        public static dev.howdah.AnalysisResult result;
        public static java.nio.file.Path FILE;
        public static java.util.Map<String, String> ALIASES;
      }
      """;

  private static final String IMPORTS =
      """
      import static given.Given.*;
      import com.example.howdah.*;
      import dev.howdah.*;
      import dev.howdah.extension.*;
      import dev.howdah.php.ast.*;
      import dev.howdah.phpdoc.ast.PhpDoc;
      import dev.howdah.reflection.*;
      import dev.howdah.report.*;
      import dev.howdah.rule.*;
      import dev.howdah.scope.*;
      import dev.howdah.testing.*;
      import dev.howdah.types.*;
      import java.nio.file.Path;
      import java.util.List;
      import org.jspecify.annotations.Nullable;
      import org.junit.jupiter.api.*;
      """;

  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

  /** The other pages' Java is run by tests of their own. */
  @ParameterizedTest
  @ValueSource(strings = {"command-line", "configuration", "extending", "ignoring"})
  void theJavaCompiles(String page, @TempDir Path root) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", root.toString(), "-cp", classPath()));
    arguments.add(Files.writeString(root.resolve("Given.java"), GIVEN).toString());
    try (Stream<Path> examples =
        Files.list(Path.of("../examples/extensions/src/main/java/com/example/howdah"))) {
      examples.forEach(file -> arguments.add(file.toString()));
    }
    List<String> snippets = snippets(page, "java");
    for (int i = 0; i < snippets.size(); i++) {
      arguments.add(write(snippets.get(i), "snippet" + i, root).toString());
    }
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"configuration, 8", "ignoring, 0"})
  void theNeonLoads(String page, int level, @TempDir Path root) throws IOException {
    Files.createFile(root.resolve("phpstan-baseline.neon"));
    for (String snippet : snippets(page, "neon")) {
      assertThat(Config.load(Files.writeString(root.resolve("phpstan.neon"), snippet)).level())
          .isEqualTo(level);
    }
  }

  private static List<String> snippets(String page, String language) throws IOException {
    List<String> found =
        Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
            .matcher(Files.readString(Path.of("../docs", page + ".md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  /** A snippet is a class, a method of a comparison-aware extension, or statements. */
  private static Path write(String snippet, String packageName, Path root) throws IOException {
    String type =
        CLASS.matcher(snippet).find()
            ? snippet
            : snippet.startsWith("@Override")
                ? "class Member { abstract class Of implements ComparisonAwareExtension {"
                    + snippet
                    + "} }"
                : "class Statements { void run() throws Exception {" + snippet + "} }";
    String name = CLASS.matcher(type).results().findFirst().orElseThrow().group(1);
    return Files.writeString(
        Files.createDirectory(root.resolve(packageName)).resolve(name + ".java"),
        "package " + packageName + ";\n" + IMPORTS + type);
  }

  private static String classPath() {
    return System.getProperty("java.class.path")
        + File.pathSeparator
        + System.getProperty("jdk.module.path", "");
  }
}
