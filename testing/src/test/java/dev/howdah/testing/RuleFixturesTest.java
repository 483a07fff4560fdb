package dev.howdah.testing;

import dev.howdah.extension.Extension;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file under {@code rules/} gives exactly the findings that it states. The system property
 * {@code fixtures} keeps only the paths that contain its value.
 */
class RuleFixturesTest extends RuleTestCase {
  @Override
  protected List<Extension> rules() {
    return List.of();
  }

  @TestFactory
  Stream<DynamicTest> findingsAreAsStated() {
    return inlineTests(Path.of("src/test/resources/rules")).stream()
        .filter(test -> ("/" + test.getDisplayName()).contains(System.getProperty("fixtures", "")));
  }
}
