package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.Collector;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectorTest {
  @TempDir Path directory;

  private static final class CalledFunctions implements Collector<FuncCall, String> {
    @Override
    public Class<FuncCall> nodeType() {
      return FuncCall.class;
    }

    @Override
    public @Nullable String processNode(FuncCall call, Scope scope) {
      return call.callee() instanceof Name name ? name.text() : null;
    }
  }

  private static final class RepeatedCallRule implements ProjectRule {
    @Override
    public List<Collector<?, ?>> collectors() {
      return List.of(new CalledFunctions());
    }

    @Override
    public void process(CollectedData data, Reporter reporter) {
      Set<String> seen = new HashSet<>();
      for (Collected<String> call : data.get(CalledFunctions.class)) {
        if (!seen.add(call.value())) {
          reporter.report(call, RuleError.of("call.repeated", call.value() + " again"));
        }
      }
    }
  }

  private AnalysisResult analyse(Config.Builder config, String first, String second)
      throws IOException {
    Files.writeString(directory.resolve("a.php"), "<?php\n" + first);
    Files.writeString(directory.resolve("b.php"), "<?php\n" + second);
    return Howdah.analyse(List.of(directory), config.build());
  }

  private static List<String> places(AnalysisResult result) {
    return result.diagnostics().stream()
        .map(found -> found.file().getFileName() + ":" + found.line() + " " + found.identifier())
        .toList();
  }

  @Test
  void theResultHoldsTheDataInFileOrder() throws IOException {
    AnalysisResult result =
        analyse(
            Config.builder().addExtension(new CalledFunctions()),
            "flush();",
            "\nusleep(1); flush();");
    assertThat(result.collectedData().get(CalledFunctions.class))
        .extracting(call -> call.file().getFileName() + ":" + call.line() + " " + call.value())
        .containsExactly("a.php:2 flush", "b.php:3 usleep", "b.php:3 flush");
  }

  @Test
  void aProjectRuleSeesAllFilesAndObeysIgnoreComments() throws IOException {
    AnalysisResult result =
        analyse(
            Config.builder().addExtension(new RepeatedCallRule()),
            "flush();",
            "flush(); // @phpstan-ignore call.repeated\nflush();");
    assertThat(places(result)).containsExactly("b.php:3 call.repeated");
    assertThat(result.ignored()).hasSize(1);
  }

  @Test
  void aFailingProjectRuleIsNamedAndTheRestGoesOn() throws IOException {
    ProjectRule stray =
        (data, reporter) ->
            reporter.report(directory.resolve("other.php"), RuleError.of("a.b", "Lost"));
    AnalysisResult result =
        analyse(
            Config.builder().addExtension(stray).addExtension(new RepeatedCallRule()),
            "flush();",
            "flush();");
    assertThat(result.generalErrors())
        .singleElement()
        .asString()
        .contains("CollectorTest", "other.php is not under analysis");
    assertThat(places(result)).containsExactly("b.php:2 call.repeated");
  }

  @Test
  void aTraitIsOnlyUnusedWhenWholeDirectoriesAreAnalysed() throws IOException {
    Config.Builder config = Config.builder().level(4);
    assertThat(places(analyse(config, "trait Used {}\ntrait Spare {}", "class User { use Used; }")))
        .containsExactly("a.php:3 trait.unused");
    assertThat(Howdah.analyse(List.of(directory.resolve("a.php")), config.build()).diagnostics())
        .isEmpty();
  }
}
