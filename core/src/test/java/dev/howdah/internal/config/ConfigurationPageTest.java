package dev.howdah.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.Config;
import dev.howdah.internal.common.PhpVersionSetting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Keeps the reference in the docs equal to the declarations. {@code -Dhowdah.updateDocs=true}
 * rewrites it.
 */
class ConfigurationPageTest {
  private static final Path PAGE = Path.of("../docs/configuration.md");
  private static final String MARK =
      "<!-- Generated from ParameterTable by ConfigurationPageTest. -->\n";

  @Test
  void documentsEveryParameter() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String expected = page.substring(0, page.indexOf(MARK)) + MARK + reference();
    if (Boolean.getBoolean("howdah.updateDocs")) {
      Files.writeString(PAGE, expected);
      page = expected;
    }
    assertThat(page).isEqualTo(expected);
    assertThat(Parameters.all())
        .allSatisfy(parameter -> assertThat(parameter.description()).endsWith("."));
  }

  private static String reference() {
    StringBuilder text = new StringBuilder();
    String section = "";
    for (ConfigParameter parameter : Parameters.all()) {
      if (!parameter.section().equals(section)) {
        section = parameter.section();
        text.append(
            "\n### "
                + section
                + "\n\n| Parameter | Value | Default | Meaning |\n|---|---|---|---|\n");
      }
      text.append(
          "| `"
              + parameter.name()
              + "` | "
              + parameter.shape().expectation()
              + " | "
              + defaultOf(parameter)
              + " | "
              + parameter.description()
              + " |\n");
    }
    return text.toString();
  }

  private static String defaultOf(ConfigParameter parameter) {
    Object value = parameter.defaultValue();
    if (parameter.flipsAtLevel() > 0) {
      return parameter.defaultAt(Config.MAX_LEVEL) + " from level " + parameter.flipsAtLevel();
    }
    if (value instanceof PhpVersionSetting version) {
      return Integer.toString(version.target());
    }
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      return map.size() + " of PHP's own";
    }
    return List.of("", List.of(), Map.of()).contains(value) ? "none" : value.toString();
  }
}
