package dev.howdah.internal.knowledge.regex.syntax;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ParsedRegexTest {
  private static String verdict(String pattern) {
    try {
      ParsedRegex.parse(pattern, 80400);
      return "valid";
    } catch (RegexSyntaxException invalid) {
      return requireNonNull(invalid.getMessage());
    }
  }

  private static void fails(String body, String reason) {
    assertThat(verdict("~" + body + "~")).isEqualTo("Compilation failed: " + reason);
  }

  @Test
  void checksDelimitersAndModifiers() {
    assertThat(verdict(" ")).isEqualTo("Empty regular expression");
    assertThat(verdict("abc")).isEqualTo("Delimiter must not be alphanumeric, backslash, or NUL");
    assertThat(verdict("/a\\/")).isEqualTo("No ending delimiter '/' found");
    assertThat(verdict("{a{2}")).isEqualTo("No ending matching delimiter '}' found");
    assertThat(verdict("/a/e")).isEqualTo("Unknown modifier 'e'");
  }

  @Test
  void reportsErrorsAtTheirByteOffsets() {
    fails("é(", "missing closing parenthesis at offset 3");
    fails("a)", "unmatched closing parenthesis at offset 1");
    fails("[b-a]", "range out of order in character class at offset 3");
    fails("[\\w-.]", "invalid range in character class at offset 3");
    fails("a**", "quantifier does not follow a repeatable item at offset 2");
    fails("(a)\\2", "reference to non-existent subpattern at offset 4");
    fails("\\y", "unrecognized character follows \\ at offset 1");
    fails("x(?<=a+)", "lookbehind assertion is not fixed length at offset 1");
    fails("(".repeat(10_000), "parentheses are too deeply nested at offset 251");
  }

  @Test
  void acceptsTheRarerSyntax() {
    for (String pattern :
        List.of(
            "/(?|(a)|(b))\\g{-1}/",
            "/(?(DEFINE)(?<n>\\d))(?&n)/",
            "/[]a[:alpha:]\\Q]\\E-]/",
            "/a # )\n/x",
            "/(*UTF8)\\x{100}(*SKIP)(*F)/",
            "/(?<q>')?(?(q)a|b){2,}+/",
            "/a{,/")) {
      assertThat(verdict(pattern)).as(pattern).isEqualTo("valid");
    }
  }
}
