package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Callee;
import dev.howdah.extension.Extension;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationTest {
  @TempDir Path root;

  public static class NoEcho implements Rule<EchoStmt> {
    @Override
    public Class<EchoStmt> nodeType() {
      return EchoStmt.class;
    }

    @Override
    public List<RuleError> processNode(EchoStmt node, Scope scope) {
      return List.of(RuleError.of("team.echo", "No echo."));
    }
  }

  public static final class Unbuildable extends NoEcho {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }

  public static final class Aimless implements CallExtension {
    @Override
    public List<Callee> callees() {
      throw new IllegalStateException("no callees");
    }
  }

  private SampleProject naming(String... rules) {
    return new SampleProject(root)
        .with("src/a.php", "<?php echo 1;")
        .with("phpstan.neon", "rules:\n\t- " + String.join("\n\t- ", rules));
  }

  @Test
  void runsJavaClassesUnderRulesOnceAndNamesPhpClassesInANotice() {
    SampleProject project = naming(NoEcho.class.getName(), "App\\PhpRule", NoEcho.class.getName());
    assertThat(project.report()).containsExactly("src/a.php:1 No echo.");
    assertThat(project.analyse().notices()).singleElement().asString().endsWith(": App\\PhpRule.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "com.example.Gone|phpstan.neon:2: The Java class com.example.Gone was not found",
        "java.lang.String|neither a rule nor another extension",
        "dev.howdah.rule.Rule|public constructor",
        "dev.howdah.RegistrationTest$Unbuildable|Unbuildable: java.lang.IllegalStateException: no licence",
        "dev.howdah.RegistrationTest$Aimless|Aimless cannot be registered: java.lang.IllegalStateException: no callees"
      })
  void refusesAClassThatCannotServe(String name, String message) {
    assertThatThrownBy(() -> naming(name).config())
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void discoversProvidersThatAreNotRegisteredYet() throws IOException {
    try (URLClassLoader loader = providing(NoEcho.class.getName())) {
      Config config =
          Config.builder().discoverExtensions(loader).discoverExtensions(loader).build();
      assertThat(config.extensions()).singleElement().isInstanceOf(NoEcho.class);
    }
    try (URLClassLoader loader = providing("com.example.Gone")) {
      assertThatThrownBy(() -> Config.builder().discoverExtensions(loader))
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("com.example.Gone");
    }
  }

  private URLClassLoader providing(String name) throws IOException {
    new SampleProject(root).with("META-INF/services/" + Extension.class.getName(), name);
    return new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader());
  }
}
