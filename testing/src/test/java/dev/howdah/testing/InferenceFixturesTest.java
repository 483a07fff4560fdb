package dev.howdah.testing;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Every assertion in the files under {@code inference/} is reached and holds. The system property
 * {@code fixtures} keeps only the paths that contain its value.
 */
class InferenceFixturesTest extends TypeInferenceTestCase {
  @TestFactory
  Stream<DynamicNode> assertionsHold() {
    return assertTypes(Path.of("src/test/resources/inference")).stream()
        .filter(file -> ("/" + file.getDisplayName()).contains(System.getProperty("fixtures", "")));
  }
}
