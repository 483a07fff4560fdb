package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file under {@code rules/} gives exactly the findings that it states, at level 8 unless it
 * says otherwise. {@code // error: identifier message} expects one on its own line, or on the next
 * line of code when it stands alone; the message may be left out. A line {@code // only: a.b c.}
 * keeps to the identifiers that start with one of the words.
 */
class RuleFixturesTest {
  private static final Pattern EXPECTATION = Pattern.compile("// error: (\\S+) ?(.*)$");
  private static final Pattern ONLY = Pattern.compile("^// only: (.*)$", Pattern.MULTILINE);

  private record Expected(int line, String identifier, String message) {
    boolean matches(Diagnostic found) {
      return found.line() == line
          && found.identifier().equals(identifier)
          && (message.isEmpty() || message.equals(found.message()));
    }
  }

  @TestFactory
  List<DynamicTest> findingsAreAsStated() throws IOException {
    return Fixtures.each(
        "rules",
        (file, source) -> {
          List<Expected> missing = expectations(source);
          List<String> differences = new ArrayList<>();
          Matcher only = ONLY.matcher(source);
          List<String> prefixes =
              only.find() ? List.of((only.group(1) + " phpstan.").split(" ")) : List.of("");
          for (Diagnostic found :
              Howdah.analyse(List.of(file), Fixtures.config(file, source, 8)).diagnostics()) {
            Optional<Expected> expected =
                missing.stream().filter(each -> each.matches(found)).findFirst();
            expected.ifPresent(missing::remove);
            if (expected.isEmpty() && prefixes.stream().anyMatch(found.identifier()::startsWith)) {
              differences.add(
                  "\nunexpected on line "
                      + found.line()
                      + ": "
                      + found.identifier()
                      + " "
                      + found.message());
            }
          }
          missing.forEach(
              each ->
                  differences.add(
                      "\nmissing on line "
                          + each.line
                          + ": "
                          + each.identifier
                          + " "
                          + each.message));
          assertThat(differences).isEmpty();
        });
  }

  private static List<Expected> expectations(String source) {
    List<String> lines = source.lines().toList();
    List<Expected> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher matcher = EXPECTATION.matcher(lines.get(i));
      if (matcher.find()) {
        int target = i;
        while (target < lines.size() && lines.get(target).strip().startsWith("// error:")) {
          target++;
        }
        expected.add(new Expected(target + 1, matcher.group(1), matcher.group(2)));
      }
    }
    return expected;
  }
}
