package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.howdah.report.ReportFormats;
import dev.howdah.report.ReportOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE =
      "<?php echo \"a.b|\\e[2J\\x9B\\u{9B}\\u{202E}\\n::error::x\\r ##teamcity[y] ##[z] <&'\\\"> %0A\"; // \033[31m ##vso[a]";

  private final SampleProject project;

  ReportTest(@TempDir Path root) {
    project = new SampleProject(root);
  }

  private String write(String format, String code) throws IOException {
    StringBuilder out = new StringBuilder();
    AnalysisResult result = project.with("src/a.php", code).analyse();
    ReportFormats.named(format)
        .orElseThrow()
        .write(result, ReportOptions.of(project.config()), out);
    return project.withoutRoot(out.toString());
  }

  private String write(String format) throws IOException {
    return write(format, "<?php\n\techo 'a.b|Bad <x>.';\n");
  }

  @Test
  void theTableUnderlinesTheRange() throws IOException {
    assertThat(write("table").lines().map(String::stripTrailing))
        .containsExactly(
            " ------ ------------------------",
            "  Line   a.php",
            " ------ ------------------------",
            "  2      Bad <x>.",
            "         🪪  a.b",
            "         | echo 'a.b|Bad <x>.';",
            "         |      ^^^^^^^^^^^^^^",
            " ------ ------------------------",
            "",
            " [ERROR] Found 1 error",
            "");
    assertThat(write("table", "<?php").strip()).isEqualTo("[OK] No errors");
  }

  @Test
  void theTableCutsALongLineAroundTheRange() throws IOException {
    String filler = " echo 1;".repeat(500);
    List<String> lines =
        write("table", "<?php" + filler + " echo 'a.b|x';" + filler).lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= 120);
    assertThat(lines.get(6).indexOf("^^^^^^^ "))
        .isEqualTo(lines.get(5).indexOf("'a.b|x'"))
        .isPositive();
  }

  @Test
  void machineFormatsHavePhpStansLayout() throws IOException {
    assertThat(write("raw")).isEqualTo("src/a.php:2:Bad <x>.\n");
    assertThat(write("github")).isEqualTo("::error file=src/a.php,line=2,col=0::Bad <x>.\n");
    assertThat(write("json"))
        .isEqualTo(
            """
        {"totals":{"errors":0,"file_errors":1},"files":{"src/a.php":{"errors":1,"messages":[\
        {"message":"Bad <x>.","line":2,"ignorable":true,"identifier":"a.b"}]}},"errors":[]}""");
    assertThat(write("prettyJson"))
        .startsWith("{\n    \"totals\": {\n        \"errors\": 0,")
        .endsWith("\"errors\": []\n}");
    assertThat(write("checkstyle"))
        .contains(
            "<file name=\"src/a.php\">\n  <error line=\"2\" column=\"1\" severity=\"error\" message=\"Bad &lt;x&gt;.\" source=\"a.b\" />");
    assertThat(write("junit"))
        .contains(
            "<testcase name=\"src/a.php:2\"><failure type=\"ERROR\" message=\"Bad &lt;x&gt;.\" /></testcase>");
    assertThat(write("teamcity"))
        .endsWith(
            "message='Bad <x>. (🪪 a.b)' file='src/a.php' line='2' SEVERITY='ERROR' ignorable='1' tip='']\n");
    assertThat(write("gitlab"))
        .containsIgnoringWhitespaces(
            "\"severity\":\"major\",\"location\":{\"path\":\"src/a.php\",\"lines\":{\"begin\":2}}");
    assertThat(write("sarif"))
        .containsIgnoringWhitespaces(
            "\"uri\":\"src/a.php\"",
            "\"region\":{\"startLine\":2,\"startColumn\":7,\"endLine\":2,\"endColumn\":21}");
  }

  @Test
  void everyFormatShowsGeneralErrors() throws IOException {
    project.with("phpstan.neon", "parameters: {ignoreErrors: ['#never#']}");
    for (String format : ReportFormats.names()) {
      assertThat(write(format, "<?php")).as(format).contains("#never# was not matched");
    }
  }

  @Test
  void sourceTextStaysTextInEveryFormat() throws IOException {
    for (String format : ReportFormats.names()) {
      String report =
          write(format, HOSTILE).replaceAll("(?m)^(##teamcity\\[inspection|::error file=)", "");
      assertThat(report)
          .as(format)
          .contains("2J")
          .doesNotContainPattern(
              "[\\x00-\\x09\\x0B-\\x1F\\x7F-\\x9F\\u202E\\uDC9B]|(?m)^\\s*::|##\\w*\\[");
    }
    assertThat(write("github", HOSTILE)).contains("%0A::error::x%0D", "%250A").hasLineCount(1);
    assertThat(write("junit", HOSTILE)).contains("&#10;::error", "&lt;&amp;'&quot;&gt;");
  }

  @Test
  void jsonKeepsTheMessage() throws IOException {
    List<String> strings = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(write("json", HOSTILE))) {
      while (parser.nextToken() != null) {
        strings.add(parser.getText());
      }
    }
    assertThat(strings)
        .contains(project.analyse().diagnostics().get(0).message().replace('\uDC9B', '\uFFFD'));
  }
}
