package dev.howdah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.AnalysisResult;
import dev.howdah.extension.Extension;
import dev.howdah.report.ReportFormatExtension;
import dev.howdah.report.ReportOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionOptionTest {
  @TempDir Path root;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  public static final class CountFormat implements ReportFormatExtension {
    @Override
    public String name() {
      return "count";
    }

    @Override
    public void write(AnalysisResult result, ReportOptions options, Appendable text)
        throws IOException {
      if (options.verbose()) {
        throw new IllegalStateException("too much to say");
      }
      text.append("findings: " + result.diagnostics().size());
    }
  }

  private int run(String options) throws IOException {
    Files.writeString(root.resolve("a.php"), "<?php missing();");
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(root.resolve("count.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      jar.write(CountFormat.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    return new Cli(new Terminal(new PrintWriter(out), new PrintWriter(err), root, Map.of(), false))
        .run(("analyse a.php --debug " + options).split(" "));
  }

  @Test
  void usesTheProvidersThatAJarLists() throws IOException {
    assertThat(run("--extensions count.jar --error-format count")).isEqualTo(1);
    assertThat(out).hasToString("findings: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--extensions gone.jar|gone.jar: it does not exist",
        "--extensions a.php|a.php as a jar",
        "--extensions count.jar --error-format other|sarif, count.",
        "--extensions count.jar --error-format count -v|CountFormat: java.lang.IllegalStateException: too much to say"
      })
  void namesWhatIsWrong(String options, String message) throws IOException {
    assertThat(run(options)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }
}
