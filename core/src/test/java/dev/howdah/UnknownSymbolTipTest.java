package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnknownSymbolTipTest {
  @TempDir Path directory;

  private List<Diagnostic> analyse(String parameters) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("a.php"),
            "<?php\necho new Missing(), missing(), MISSING, $missing;\n");
    Path config =
        Files.writeString(
            directory.resolve("phpstan.neon"), "parameters:\n  level: 1\n" + parameters);
    return Howdah.analyse(List.of(file), Config.load(config)).diagnostics();
  }

  @Test
  void pointsToScanningForClassesFunctionsAndConstants() throws IOException {
    assertThat(analyse(""))
        .hasSize(4)
        .filteredOn(found -> found.tip().orElse("").contains("scanDirectories"))
        .extracting(Diagnostic::identifier)
        .containsExactlyInAnyOrder("class.notFound", "function.notFound", "constant.notFound");
  }

  @Test
  void canBeSwitchedOff() throws IOException {
    assertThat(analyse("  tips:\n    discoveringSymbols: false\n"))
        .hasSize(4)
        .allMatch(found -> found.tip().isEmpty());
  }
}
