package dev.howdah.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.internal.text.PhpBytes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DeclaredNamesTest {
  @Test
  void findsDeclarationsAndSkipsText() {
    String source =
        """
        class Html's <?php
        NAMESPACE App\\Sub;
        // class Comment's
        /* function commented() */
        #[Attr] final CLASS One { public function method() {} private const MEMBER = 1; }
        $a = "{$b["it's"]} class Quoted"; $c = <<<'TEXT'
          class Heredoc's
          TEXT;
        function &two() {}
        const THREE = [1], FOUR = 4;
        \\define(__NAMESPACE__ . '\\FIVE', 5);
        ?> interface Outside <?php
        namespace Other;
        enum Six {}
        """;
    assertThat(DeclaredNames.in(PhpBytes.encode(source)))
        .containsExactlyInAnyOrder(
            "capp\\sub\\one",
            "fapp\\sub\\two",
            "kapp\\sub\\three",
            "kapp\\sub\\four",
            "k*__namespace__",
            "k*five",
            "cother\\six");
  }

  @Test
  void survivesAnyTruncation() {
    byte[] source =
        PhpBytes.encode(
            "<?php class A {} define(\"a{$b['c\\'']}\", <<<X\nX); /* */ const B = `\\``; ?>");
    for (int length = 14; length <= source.length; length++) {
      assertThat(DeclaredNames.in(Arrays.copyOf(source, length))).contains("ca");
    }
  }
}
