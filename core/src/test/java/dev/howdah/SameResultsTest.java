package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.internal.text.PhpBytes;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our fixtures, analysed as one project, give one result however the run is set up. */
class SameResultsTest {
  @Test
  void threadsAndFileOrderChangeNothing() throws IOException {
    List<Source> shuffled = new ArrayList<>(Fixtures.sources());
    Collections.shuffle(shuffled, new Random(3));
    assertThat(report(shuffled, 7))
        .isEqualTo(report(Fixtures.sources(), 1))
        .hasSizeGreaterThan(10_000);
  }

  /** In a JVM of its own, since neither default can be changed for what is already loaded. */
  @ParameterizedTest
  @CsvSource({"tr, ISO-8859-9", "ar, US-ASCII"})
  void localeAndCharsetChangeNothing(String language, String charset, @TempDir Path root)
      throws IOException, InterruptedException {
    Path output = root.resolve("report.txt");
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=" + language,
                "-Dfile.encoding=" + charset,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")
                    + File.pathSeparator
                    + System.getProperty("jdk.module.path", ""),
                SameResultsTest.class.getName(),
                output.toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(other.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(other.waitFor()).as(log).isZero();
    assertThat(output).hasBinaryContent(PhpBytes.encode(report(Fixtures.sources(), 2)));
  }

  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[0]), PhpBytes.encode(report(Fixtures.sources(), 2)));
  }

  private static String report(List<Source> sources, int threads) {
    Config config =
        Config.builder().level(Config.MAX_LEVEL).phpVersion(80400).threads(threads).build();
    return Howdah.analyseSources(sources, config).diagnostics().stream()
        .map(found -> found + " " + found.tip())
        .collect(Collectors.joining("\n"));
  }
}
