package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A long {@code match} or {@code switch} narrows as exactly as a short one. */
class LongCaseListTest {
  private static final int CASES = 100;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "E $v # E::C%d # 100 # *NEVER*",
        "E $v # E::C%d # 99 # E::C99",
        "int $v # %d # 100 # int<min, -1>|int<100, max>"
      })
  void whatIsLeftIsExact(String parameter, String label, int count, String left) {
    String arms = each(count, i -> label.formatted(i) + " => 1,");
    String cases = each(count, i -> "case " + label.formatted(i) + ": return;");
    assertThat(
            findings(
                parameter, "echo match ($v) {" + arms + "default => \\PHPStan\\dumpType($v) };"))
        .contains("Dumped type: " + left);
    assertThat(findings(parameter, "switch ($v) {" + cases + "default: \\PHPStan\\dumpType($v); }"))
        .contains("Dumped type: " + left);
  }

  @Test
  void anArmKnowsItsValue() {
    String arms =
        each(CASES, i -> "E::C" + i + " => " + (i == 40 ? "\\PHPStan\\dumpType($v)," : "1,"));
    assertThat(findings("E $v", "echo match ($v) {" + arms + "};"))
        .containsExactly("Dumped type: E::C40");
  }

  @Test
  void aRepeatedCaseAndTheOneThatItDisplacedAreFound() {
    String arms = each(CASES, i -> "E::C" + (i == 40 ? 39 : i) + " => 1,");
    assertThat(findings("E $v", "echo match ($v) {" + arms + "};"))
        .hasSize(2)
        .contains("Match expression does not handle remaining value: E::C40")
        .anyMatch(message -> message.endsWith("and E::C39 is always false."));
  }

  private static List<String> findings(String parameter, String body) {
    String code =
        "<?php enum E {"
            + each(CASES, i -> "case C" + i + ";")
            + "} function f("
            + parameter
            + "): void {"
            + body
            + "}";
    return Howdah.analyseSources(
            List.of(Source.of(Path.of("cases.php"), code)), Config.builder().level(4).build())
        .diagnostics()
        .stream()
        .map(Diagnostic::message)
        .toList();
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining("\n"));
  }
}
