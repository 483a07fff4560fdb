package dev.howdah.testing;

import dev.howdah.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * The base of a test of inferred types. It analyses one file at a time, as PHP 8.4 unless it is
 * told otherwise.
 */
public abstract class TypeInferenceTestCase {
  protected TypeInferenceTestCase() {}

  /**
   * Adds the extensions under test, and parameters. A file's {@code // config: name = value} lines
   * come after.
   */
  protected void configure(Config.Builder config) {}

  /**
   * A test for each call of {@code PHPStan\Testing\assertType} and its relatives in the file, or in
   * the PHP files below the directory, grouped by file. An assertion that is never reached fails,
   * and so does a file without any.
   */
  protected final List<DynamicNode> assertTypes(Path path) {
    List<DynamicNode> files = new ArrayList<>();
    Fixture.under(path)
        .forEach(
            (name, file) ->
                files.add(
                    DynamicContainer.dynamicContainer(
                        name, file.toUri(), Stream.of(file).flatMap(this::testsOf))));
    return files;
  }

  private Stream<DynamicTest> testsOf(Path file) {
    Fixture fixture = Fixture.read(file);
    return new TypeAssertions(fixture, fixture.config(0, this::configure)).tests().stream();
  }
}
