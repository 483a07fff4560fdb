package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.types.Verbosity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The README's Java snippet, run on the example that its first command analyses. */
class ReadmeTest {
  private static final String START = "// snippet starts";

  @Test
  void theSnippetFindsTheBugsAndAnswersAnEditor() throws IOException {
    Path src = Path.of("../examples/shop");
    Path file = src.resolve("Cart.php");
    String unsavedText = Files.readString(file).replace("$this->recalculate();", "");
    List<String> log = new ArrayList<>();

    // snippet starts
    Config config = Config.builder().level(8).build(); // or Config.load(Path.of("phpstan.neon"))
    for (Diagnostic d : Howdah.analyse(List.of(src), config).diagnostics()) {
      log.add(d.line() + " " + d.identifier());
    }

    try (Workspace workspace = Howdah.open(List.of(src), config)) {
      workspace.update(file, unsavedText);
      log.add(workspace.diagnostics(file).size() + " left");
      workspace.typeAt(file, 20, 43).ifPresent(type -> log.add(type.describe(Verbosity.PRECISE)));
    }
    // snippet ends

    assertThat(log)
        .containsExactly(
            "30 property.nonObject",
            "35 argument.type",
            "36 method.notFound",
            "2 left",
            "Shop\\Product");
  }

  @Test
  void theReadmeShowsThatSnippet() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/howdah/ReadmeTest.java"));
    int start = source.indexOf(START + "\n") + START.length();
    String snippet = source.substring(start, source.indexOf("// snippet ends", start));
    assertThat(Files.readString(Path.of("../README.md"))).containsIgnoringWhitespaces(snippet);
  }
}
