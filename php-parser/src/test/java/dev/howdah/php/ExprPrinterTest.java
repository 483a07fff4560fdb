package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExprPrinterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "($a + $b) * $c",
        "$a - ($b - $c)",
        "-(-$a)",
        "!$a instanceof \\B",
        "($a = 1) && $b",
        "$a && $b = 1",
        "($a ? 1 : 2) ?: 3",
        "(new \\A())->b",
        "($a->b)()",
        "$a::{$b}",
        "$a::$b()",
        "static::$a[]",
        "$a?->b(...)",
        "\\f(...$a, b: 1)",
        "array(1 => &$a, ...$b)",
        "[, $a] = $b",
        "$a =& $b",
        "$a ??= 0x1f",
        "'a\\b\\''",
        "\"\\n\\$\\x00\\xff\"",
        "1.0",
        "0.1",
        "1.0E+25",
        "1.5E-7",
        "yield 1 => 2",
        "new (\\f())()",
        "#[\\A(1)] static fn(?int &$a = \\null): int|string => 1",
        "function () use (&$a, $b): void {\n}",
        "match ($a) {\n    1, 2 => 3,\n    default => 4,\n}",
        "$a |> (fn($b) => 1)",
        "isset($a, $b)",
        "die(1)",
        "clone($a, [])"
      })
  void keepsNormalForms(String code) {
    assertThat(ExprPrinter.print(Parses.expr(code))).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(($a))+($b*2)|$a + $b * 2",
        "(integer)$a|(int) $a",
        "$a->$b|$a->{$b}",
        "$$a|${$a}",
        "new A|new \\A()",
        "$a<>1_0|$a != 10"
      })
  void normalises(String code, String printed) {
    assertThat(ExprPrinter.print(Parses.expr(code))).isEqualTo(printed);
  }

  @Test
  void leavesNamesThatAreSettledAtRunTime() {
    assertThat(
            ExprPrinter.print(
                Parses.first(Parses.valid("namespace N; f(K, true, A::B);"), Expr.class)))
        .isEqualTo("f(K, true, \\N\\A::B)");
  }
}
