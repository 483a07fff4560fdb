package dev.howdah.internal.ignore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.internal.pcre.PcrePattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcrePatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "#^array{a: int}$#; array{a: int}; array{a: int} or",
        "~FOO~i; a foo; a fo",
        "{^a{2}$}; aa; a{2}",
        "/(?P<the_name>a+)-(?P=the_name)!/; aa-aa!; a-b!",
        "#^[[:upper:][\\]]+$#; A[]; a",
        "#^[]&&a]+$#; ]&a; b",
        "/a b (?#note) [ ] c/x; ab c; a b c",
        "#b#A; bc; ab",
        "#^\\p{Lu}\\x{e9}$#u; Aé; aé",
        "#^caf\\xc3\\xa9$#; café; cafe"
      })
  void matchesAsPcreDoes(String pattern, String matching, String other) {
    assertThat(PcrePattern.of(pattern).isFoundIn(matching)).isTrue();
    assertThat(PcrePattern.of(pattern).isFoundIn(other)).isFalse();
  }

  @Test
  void quotedTextIsMatchedWithoutARegex() {
    String text = "A\\B::c($d) #1 [x]|{y}\n😀 caf\uDCE9$";
    assertThat(PcrePattern.of(PcrePattern.quote(text)).literal()).isEqualTo(text);
  }
}
