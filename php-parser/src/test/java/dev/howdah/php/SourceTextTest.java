package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.SourceText;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  private final SourceText text = SourceText.of(PhpBytes.encode("ab\r\né😀x\n"));

  @Test
  void countsColumnsInUtf16Units() {
    assertThat(text.line(10)).isEqualTo(2);
    assertThat(text.column(10)).isEqualTo(4);
    assertThat(text.offset(2, 4)).isEqualTo(10);
  }

  @Test
  void clampsPositions() {
    assertThat(text.offset(1, 99)).isEqualTo(2);
    assertThat(text.offset(2, 3)).isEqualTo(6);
    assertThat(text.offset(99, 1)).isEqualTo(text.length());
    assertThat(text.line(999)).isEqualTo(3);
  }

  @Test
  void anyBytesSurviveDecoding() {
    Random random = new Random(1);
    byte[] bytes = new byte[64];
    for (int run = 0; run < 2_000; run++) {
      random.nextBytes(bytes);
      assertThat(PhpBytes.encode(PhpBytes.decode(bytes, 0, bytes.length))).isEqualTo(bytes);
    }
  }
}
