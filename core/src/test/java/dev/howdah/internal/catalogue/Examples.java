package dev.howdah.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs the examples of the catalogue. */
final class Examples {
  private static final Pattern OPTION =
      Pattern.compile("^// config: (\\S+) = (.+)$", Pattern.MULTILINE);

  private final Path root;

  Examples(Path root) {
    this.root = root;
  }

  /** The lowest level at which the example raises one of its identifiers; empty if none does. */
  OptionalInt firstLevel(CatalogueEntry entry) throws IOException {
    Files.createDirectories(root.resolve("src"));
    Files.writeString(root.resolve("src/example.php"), entry.example());
    Files.writeString(root.resolve("phpstan.neon"), neon(entry.example()));
    Config config = Config.loader().workingDirectory(root).load(root.resolve("phpstan.neon"));
    return IntStream.rangeClosed(0, Config.MAX_LEVEL)
        .filter(
            level ->
                raises(
                    entry,
                    config.toBuilder()
                        .level(level)
                        .threads(1)
                        .addExtension(new FaultyRule())
                        .build()))
        .findFirst();
  }

  private boolean raises(CatalogueEntry entry, Config config) {
    List<Diagnostic> found = Howdah.analyse(List.of(root.resolve("src")), config).diagnostics();
    if (!entry.identifiers().contains("phpstan.internal")) {
      assertThat(found)
          .as(entry.key())
          .noneMatch(each -> each.identifier().equals("phpstan.internal"));
    }
    return found.stream().map(Diagnostic::identifier).anyMatch(entry.identifiers()::contains);
  }

  private static String neon(String example) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("phpVersion", "80400");
    values.put("reportUndeclaredIdentifiers", "true");
    OPTION
        .matcher(example)
        .results()
        .forEach(option -> values.put(option.group(1), option.group(2)));
    StringBuilder text = new StringBuilder("parameters:\n");
    values.forEach((name, value) -> text.append("\t" + name + ": " + value + "\n"));
    return text.toString();
  }

  /** The extension that the example of an internal error speaks of. */
  private static final class FaultyRule implements Rule<StringLiteral> {
    @Override
    public Class<StringLiteral> nodeType() {
      return StringLiteral.class;
    }

    @Override
    public List<RuleError> processNode(StringLiteral node, Scope scope) {
      if (node.value().equals("text on which an extension throws")) {
        throw new IllegalStateException(node.value());
      }
      return List.of();
    }
  }
}
