package dev.howdah.internal.query;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.PhpFile;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FileFactsTest {
  @Test
  void aFailureOfTheEngineIsToldToWhoeverAsksAboutItsFunction() {
    PhpFile syntax =
        PhpParser.parse("<?php function f() { $a; }".getBytes(StandardCharsets.UTF_8), 80400);
    FileFacts facts = new FileFacts(syntax);
    RuntimeException fault = new ArithmeticException("fault");
    facts.failed(null, syntax.functionDeclarations().get(0), null, fault);
    assertThatThrownBy(() -> facts.scopeOf(Trees.around(syntax, 22)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("Internal error: java.lang.ArithmeticException: fault")
        .hasCause(fault);
  }
}
