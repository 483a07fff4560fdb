package dev.howdah.internal.catalogue;

import dev.howdah.Config;
import dev.howdah.Howdah;
import dev.howdah.internal.common.AnalysedSources;
import dev.howdah.internal.config.ConfigParameter;
import dev.howdah.internal.config.Parameters;
import dev.howdah.internal.rules.BuiltinRules;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.snapshot.DuplicateStubs;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.SourceUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds every identifier that an analysis can report without extensions. */
final class DeclaredIdentifiers {
  private static final Pattern ENGINE =
      Pattern.compile("\"((?:phpstan|ignore)\\.(?!neon\")\\w+)\"");

  private DeclaredIdentifiers() {}

  static Set<String> all() throws IOException {
    Set<String> identifiers = new TreeSet<>(DuplicateStubs.IDENTIFIERS);
    for (int version : new int[] {70100, 70400, 80000, 80400, 80500}) {
      for (boolean flags : new boolean[] {true, false}) {
        BuiltinRules.all(context(version, flags))
            .forEach(rule -> identifiers.addAll(rule.metadata().identifiers()));
      }
    }
    BuiltinRules.acrossFiles().forEach(rule -> identifiers.addAll(rule.metadata().identifiers()));
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        ENGINE
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> identifiers.add(found.group(1)));
      }
    }
    return identifiers;
  }

  private static RuleContext context(int version, boolean flags) {
    Config.Builder config = Config.builder().level(Config.MAX_LEVEL).phpVersion(version);
    for (ConfigParameter parameter : Parameters.all()) {
      if (parameter.defaultValue() instanceof Boolean) {
        config.set(parameter.name(), flags);
      }
    }
    return new RuleContext(
        config.build(), Howdah.reflect(List.of(), config.build()).reflection(), new NoSources());
  }

  private static final class NoSources implements AnalysedSources {
    @Override
    public @Nullable PhpFile syntaxOf(SourceUnit unit) {
      return null;
    }

    @Override
    public boolean isFile(Path path) {
      return false;
    }
  }
}
