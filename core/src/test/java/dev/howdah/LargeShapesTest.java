package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LargeShapesTest {
  static List<LargeShapes.Shape> shapes() {
    return LargeShapes.all();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void isAnalysedToItsEnd(LargeShapes.Shape shape) {
    String code =
        shape.source(shape.size()).replaceFirst("\n", "\nfunction last(): int { return 'end'; }\n");
    AnalysisResult result =
        Howdah.analyseSources(
            List.of(Source.of(Path.of("large.php"), code)),
            Config.builder().level(Config.MAX_LEVEL).build());
    assertThat(result.generalErrors()).isEmpty();
    assertThat(result.diagnostics())
        .extracting(Diagnostic::identifier)
        .contains("return.type")
        .doesNotContain("phpstan.parse", "phpstan.internal");
  }
}
