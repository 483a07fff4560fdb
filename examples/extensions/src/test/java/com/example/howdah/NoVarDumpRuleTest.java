package com.example.howdah;

import dev.howdah.extension.Extension;
import dev.howdah.testing.ExpectedError;
import dev.howdah.testing.RuleTestCase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class NoVarDumpRuleTest extends RuleTestCase {
  private static final Path FILE = Path.of("src/test/php/debugging.php");
  private static final String MESSAGE = "Do not leave var_dump() in the code.";

  @Override
  protected List<Extension> rules() {
    return List.of(new NoVarDumpRule());
  }

  @Test
  void reportsTheCalls() {
    analyse(
        FILE,
        ExpectedError.at(9, MESSAGE).withTip("Use the logger."),
        ExpectedError.at(10, MESSAGE));
  }

  @TestFactory
  List<DynamicTest> inline() {
    return inlineTests(FILE);
  }
}
