package dev.howdah;

import dev.howdah.internal.io.FilePaths;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A project in a temporary directory. Its one extra rule reports every string of the form {@code
 * 'identifier|message'}, so tests choose their findings freely.
 */
final class SampleProject {
  static final Rule<StringLiteral> MARKS =
      new Rule<>() {
        @Override
        public Class<StringLiteral> nodeType() {
          return StringLiteral.class;
        }

        @Override
        public List<RuleError> processNode(StringLiteral node, Scope scope) {
          String[] parts = node.value().split("\\|", 2);
          return parts.length == 2 ? List.of(RuleError.of(parts[0], parts[1])) : List.of();
        }
      };

  private final Path root;

  SampleProject(Path root) {
    this.root = root;
  }

  Path path(String name) {
    return FilePaths.resolve(root, name);
  }

  SampleProject with(String name, String content) {
    return with(name, PhpBytes.encode(content));
  }

  SampleProject with(String name, byte[] content) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(path(name));
    return PhpBytes.decode(bytes, 0, bytes.length);
  }

  Config config() {
    Config base =
        Config.find(root)
            .map(file -> Config.loader().workingDirectory(root).load(file))
            .orElseGet(() -> Config.builder().workingDirectory(root).build());
    return base.toBuilder().addExtension(MARKS).build();
  }

  /** Analyses {@code src}. */
  AnalysisResult analyse() {
    return Howdah.analyse(List.of(path("src")), config());
  }

  /**
   * The diagnostics as {@code file:line message}, then the general errors, all without the root.
   */
  List<String> report() {
    return report(analyse());
  }

  List<String> report(AnalysisResult result) {
    return Stream.concat(
            result.diagnostics().stream()
                .map(
                    found ->
                        FilePaths.text(found.file()) + ":" + found.line() + " " + found.message()),
            result.generalErrors().stream())
        .map(this::withoutRoot)
        .toList();
  }

  String withoutRoot(String text) {
    return text.replace(FilePaths.text(root) + "/", "");
  }
}
