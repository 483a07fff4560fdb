package dev.howdah.internal.composer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerVersionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "^8.1; 80100; 80599; 80400",
        "^7.2 || ~8.0.0; 70200; 80099; 80099",
        ">=7.1, <8; 70100; 79999; 70499",
        "8.2.*; 80200; 80299; 80299",
        "7.4 - 8.1; 70400; 80199; 80199",
        ">= 8.5; 80500; 80599; 80500",
        "^5.6; 50600; 59999; 70100"
      })
  void readsConstraints(String constraint, int min, int max, int preferred) {
    assertThat(PhpConstraint.parse(constraint)).isEqualTo(new PhpConstraint(min, max));
    assertThat(PhpConstraint.parse(constraint).preferred()).isEqualTo(preferred);
  }

  @Test
  void prefersThePlatformVersion(@TempDir Path root) throws IOException {
    assertThat(ComposerProject.find(root, null).phpVersion()).isEmpty();
    Files.writeString(
        root.resolve("composer.json"),
        """
        {"require": {"php": "^8.0"}, "config": {"platform": {"php": "8.1.3"}}}""");
    assertThat(ComposerProject.find(root, null).phpVersion()).hasValue(80103);
  }
}
