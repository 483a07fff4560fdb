package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Exit;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.OmittedExpr;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.PhpBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParsingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "$a + ‹$b * $c›",
        "‹$a - $b› - $c",
        "$a ** ‹$b ** $c›",
        "-‹$a ** $b›",
        "$a ?? ‹$b ?? $c›",
        "!‹$a instanceof B›",
        "‹!$a› && $b",
        "!‹$a = $b›",
        "$a && ‹$b = ‹$c || $d››",
        "‹$a = $b› and $c",
        "‹(int) $a› + $b",
        "$a . ‹$b + $c›",
        "‹‹$a . $b› |> $c› == $d",
        "‹$a ?: $b› ?: $c",
        "$a ? $b : ‹$c = $d›",
        "yield $a => ‹$b + $c›",
        "‹print $a› or $b",
        "throw ‹$a or $b›",
        "‹clone ‹$a->b›› ?? $c",
        "‹$a = &$b› + $c",
        "‹$a++› + ‹--$b›",
        "‹‹$a->b›[0]›::c()",
        "new ‹$a->b›()",
        "‹new $a()›->b()",
        "$a < $b"
      })
  void groupsOperators(String grouped) {
    assertThat(Parses.grouping(grouped.replace("‹", "").replace("›", ""), Parses.NEWEST))
        .isEqualTo(grouped);
  }

  @Test
  void concatenationBindsLikeAdditionBeforePhp8() {
    assertThat(Parses.grouping("$a . $b + $c", 70400)).isEqualTo("‹$a . $b› + $c");
  }

  @Test
  void youngKeywordsAreNamesInOldCode() {
    assertThat(Parses.expr("match($a)", 70400)).isInstanceOf(FuncCall.class);
    assertThat(Parses.expr("fn($a)", 70300)).isInstanceOf(FuncCall.class);
    assertThat(
            Parses.valid(
                    "class Match {} class Readonly {} class Enum extends Match {} function match($a) {}",
                    70400)
                .classDeclarations())
        .hasSize(3);
  }

  @Test
  void newSyntaxIsAcceptedInOldCode() {
    assertThat(Parses.expr("match($a) { default => 1 }", 70100)).isInstanceOf(Match.class);
    assertThat(Parses.expr("fn($a) => 1", 70100)).isInstanceOf(ArrowFunction.class);
    assertThat(
            Parses.first(
                    Parses.valid("class A { public readonly int $a; }", 70100), PropertyDecl.class)
                .modifiers()
                .isReadOnly())
        .isTrue();
  }

  @Test
  void curlyOffsetsEndWithPhp7() {
    assertThat(Parses.expr("$s{0}", 70400)).isInstanceOf(ArrayDimFetch.class);
    assertThat(Parses.file("$s{0};", 80000).errors()).isNotEmpty();
  }

  @Test
  void destructuringTargetsAreListsAtEveryDepth() {
    Expr assignment = Parses.expr("[, [$a], 'k' => [&$b]] = [[1]]");
    assertThat(Parses.all(assignment, ListExpr.class)).hasSize(3);
    assertThat(Parses.all(assignment, ArrayLiteral.class)).hasSize(2);
    assertThat(Parses.first(assignment, ArrayItem.class).value()).isInstanceOf(OmittedExpr.class);
  }

  @Test
  void cloneAndExitBecomeCallsWithUnusualArguments() {
    assertThat(((Clone) Parses.expr("clone($a, ['b' => 1])")).with())
        .isInstanceOf(ArrayLiteral.class);
    assertThat(((Clone) Parses.expr("clone ($a)->b")).expr()).isInstanceOf(PropertyFetch.class);
    assertThat(Parses.expr("clone(object: $a)")).isInstanceOf(FuncCall.class);
    assertThat(Parses.expr("exit(f(1, 2))")).isInstanceOf(Exit.class);
    assertThat(Parses.expr("exit(...$a)")).isInstanceOf(FuncCall.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1_000,1000",
    "0x1F,31",
    "0b101,5",
    "017,15",
    "0o17,15",
    "9223372036854775807,9223372036854775807"
  })
  void readsIntegers(String code, long value) {
    assertThat(((IntLiteral) Parses.expr(code)).value()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    ".5,0.5",
    "1.,1",
    "1_0e-1,1",
    "9223372036854775808,9223372036854775808",
    "0x10000000000000000,18446744073709551616"
  })
  void readsFloats(String code, double value) {
    assertThat(((FloatLiteral) Parses.expr(code)).value()).isEqualTo(value);
  }

  @Test
  void decodesEscapes() {
    assertThat(string("'a\\'\\\\\\n'")).isEqualTo("a'\\\\n");
    assertThat(string("b\"\\x41\\101\\t\\$\\q\\u{20AC}\\u{1F600}\\xc3\\xa9\""))
        .isEqualTo("AA\t$\\q€😀é");
    assertThat(PhpBytes.encode(string("\"\\xff\""))).containsExactly(0xFF);
  }

  @Test
  void takesTheIndentationOffHeredocs() {
    assertThat(string("<<<A\n    a\\t\n\n   AB\\\"\n  A")).isEqualTo("  a\t\n\n AB\\\"");
    assertThat(string("<<<'A'\r\n $a\\t\r\n A")).isEqualTo("$a\\t");
    assertThat(string("<<<A\nA")).isEmpty();
    assertThat(ExprPrinter.print(Parses.expr("<<<A\n  $a b\n   {$c[<<<B\nx\nB]}\n  A")))
        .isEqualTo("\"{$a} b\\n {$c[\"x\"]}\"");
  }

  @Test
  void readsEveryFormOfInterpolation() {
    assertThat(
            ExprPrinter.print(
                Parses.expr(
                    "\"$a[0] $a[-1] $a[01] $a[k] $a[$i] $a->b->c $a?->b ${a} ${a[1]} ${$a} {$a->b()}\"")))
        .isEqualTo(
            "\"{$a[0]} {$a[-1]} {$a['01']} {$a['k']} {$a[$i]} {$a->b}->c {$a?->b} {$a} {$a[1]} {${$a}} {$a->b()}\"");
  }

  private static String string(String code) {
    return ((StringLiteral) Parses.expr(code)).value();
  }
}
