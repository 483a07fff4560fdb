package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.ErrorExpr;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxRecoveryTest {
  private static final String SAMPLE =
      """
      namespace App; use A\\{B, function c};
      #[Attr(1)] final class Cart extends B implements \\Countable {
        use T { a as protected b; }
        public const int MAX = 0x10;
        public ?string $name { get => "{$this->a[1]} $b[c]"; }
        public function add(int|B &$item, ...$rest): static {
          foreach ($rest as $k => [$a, [, $b]]) { switch ($k) { case 1: break; default: continue 2; } }
          try { return match (true) { $a > 1 => new class($a) {}, default => fn($x) => A::$b?->c(d: 1) }; }
          catch (E | F $e) { echo <<<T
            $e ${f}
            T; }
        }
      }
      if ($a): ?> text <?php else: static $s = [1 => (int) `ls`]; endif;
      """;

  @Test
  void aMissingMemberNameKeepsItsReceiver() {
    PhpFile file = Parses.file("function f($user) { $user-> } function g() {}");
    assertThat(file.errors()).hasSize(1);
    assertThat(Parses.first(file, PropertyFetch.class).name()).isInstanceOf(ErrorExpr.class);
    assertThat(file.functionDeclarations()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function a() { $x = ; }",
        "function a() { f(1, ; }",
        "function a() { if ($x) { }",
        "function a() { if ($x { f(); } }",
        "function a() { } f(); }",
        "function a() { } }",
        "function a() { [1, 2 }",
        "function a() { A:: }",
        "function a() { else { f(); } }",
        "function a(",
        "function a(int $x",
        "function a()",
        "function",
        "public",
        "public $a",
        "const A =",
        "publi $a;"
      })
  void aBrokenMemberGivesOneErrorAndKeepsTheRest(String broken) {
    PhpFile file =
        Parses.file("class A {\n" + broken + "\npublic function kept() {}\n}\nclass B {}");
    assertThat(file.errors()).hasSize(1);
    assertThat(Parses.all(file.classDeclarations().get(0), MethodDecl.class))
        .extracting(method -> method.name().name())
        .contains("kept");
    assertThat(file.classDeclarations()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 + ;|Syntax error, unexpected ';'",
        "return 1 a;|Syntax error, unexpected T_STRING, expecting ';'",
        "if (1) {|Syntax error, unexpected EOF",
        "1 == 2 == 3;|Syntax error, unexpected T_IS_EQUAL",
        "($a) = 1;|Syntax error, unexpected '='",
        "/* open|Unterminated comment",
        "089;|Invalid numeric literal",
        "try {}|Cannot use try without catch or finally",
        "class A { static static $a; }|Multiple static modifiers are not allowed",
        "class A extends self {}|Cannot use 'self' as class name as it is reserved",
        "f(); namespace A;|Namespace declaration statement has to be the very first statement in the script"
      })
  void namesTheCause(String code, String message) {
    assertThat(Parses.file(code).errors())
        .extracting(SyntaxError::message)
        .containsExactly(message);
  }

  @Test
  void separateMistakesAreEachReported() {
    PhpFile file = Parses.file("$a = ;\nf();\n$b = ;");
    assertThat(file.errors())
        .extracting(error -> file.source().line(error.start()))
        .containsExactly(1, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "{",
        "!",
        "$",
        "f(",
        "list(",
        "$a = ",
        "if (1) ",
        "fn() => ",
        "\"{$a[",
        "new class { function f() { ",
        "namespace A { ",
        "#[A(",
        "function f($a { set("
      })
  void deepNestingGivesOneClearError(String opener) {
    PhpFile file = Parses.file(opener.repeat(200_000));
    assertThat(file.errors()).isNotEmpty();
    assertThat(file.errors().get(0).message()).matches("Code is nested .*|Syntax error, .*");
  }

  @Test
  void theNestingLimitIsStated() {
    assertThat(Parses.expr("(".repeat(400) + "1" + ")".repeat(400))).isInstanceOf(IntLiteral.class);
    assertThat(Parses.file("(".repeat(200_000) + "1" + ")".repeat(200_000) + ";").errors())
        .extracting(SyntaxError::message)
        .containsExactly("Code is nested more than 500 levels deep");
  }

  @Test
  void aSmallStackGivesAnErrorToo() throws InterruptedException {
    List<SyntaxError> errors = new ArrayList<>();
    Parses.valid(SAMPLE);
    Thread thread =
        new Thread(
            null,
            () -> errors.addAll(Parses.file("f([".repeat(200_000)).errors()),
            "small",
            64 * 1024);
    thread.start();
    thread.join();
    assertThat(errors)
        .singleElement()
        .extracting(SyntaxError::message)
        .asString()
        .startsWith("Code is nested");
  }

  @Test
  void anOversizedFileIsRefused() {
    assertThat(PhpParser.parse(new byte[PhpParser.MAX_FILE_SIZE + 1], Parses.NEWEST).errors())
        .extracting(SyntaxError::message)
        .containsExactly("File is larger than 33554432 bytes");
  }

  @Test
  void longChainsAreLegal() {
    for (String chain : List.of("$a" + " . $b".repeat(50_000), "$a" + "->b()".repeat(50_000))) {
      assertThat(ExprPrinter.print(Parses.expr(chain))).isEqualTo(chain);
    }
    assertThat(
            ((IfStmt)
                    Parses.valid("if (1) {}" + " elseif (1) {}".repeat(50_000)).statements().get(0))
                .elseIfs())
        .hasSize(50_000);
  }

  @Test
  void everyTruncationGivesASoundTree() {
    for (int length = 0; length < SAMPLE.length(); length++) {
      assertSound(SAMPLE.substring(0, length));
    }
  }

  @Test
  void randomEditsGiveASoundTree() {
    Random random = new Random(1);
    for (int run = 0; run < 5_000; run++) {
      StringBuilder code = new StringBuilder(SAMPLE);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(code.length());
        int from = random.nextInt(SAMPLE.length() - 8);
        code.replace(at, at + random.nextInt(8), SAMPLE.substring(from, from + random.nextInt(8)));
      }
      assertSound(code.toString());
    }
  }

  private static void assertSound(String code) {
    PhpFile file = Parses.file(code);
    assertThat(Parses.all(file, Node.class))
        .as(code)
        .allMatch(
            node ->
                node.start() <= node.end()
                    && node.end() <= file.end()
                    && node.id() < file.nodeCount());
  }
}
