package com.example.howdah;

import dev.howdah.Config;
import dev.howdah.testing.TypeInferenceTestCase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class TypeExtensionsTest extends TypeInferenceTestCase {
  @Override
  protected void configure(Config.Builder config) {
    config.discoverExtensions(getClass().getClassLoader());
  }

  @TestFactory
  List<DynamicNode> container() {
    return assertTypes(Path.of("src/test/php/container.php"));
  }

  @TestFactory
  List<DynamicNode> pregMatch() {
    return assertTypes(Path.of("src/test/php/preg.php"));
  }
}
