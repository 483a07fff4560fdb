package dev.howdah.phpdoc;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocNestingLimitTest {
  private static final long SMALL_STACK = 512 * 1024;

  private final PhpDocParser parser = new PhpDocParser();

  private PhpDoc parseOnSmallStack(String tag) throws Exception {
    FutureTask<PhpDoc> task =
        new FutureTask<>(() -> parser.parse("/**\n * " + tag + "\n * @throws Refusal\n */"));
    new Thread(null, task, "small stack", SMALL_STACK).start();
    return task.get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      @var ; array<
      @var ; (
      @var ; array{a:
      @var ; array{a: int, b:
      @var ; object{a:
      @var ; callable(int,
      @var ; callable():?
      @var ; Closure<T =
      @var ; (A is B ? C :
      @var (; $a is B ? C :
      @var int; []
      @var ; A[
      @method f($a =; [
      @Table(; {
      @Table(; @Index(
      """)
  void deepNestingIsAnErrorOfThatTagAlone(String head, String level) throws Exception {
    PhpDoc doc = parseOnSmallStack(head + " " + level.repeat(50_000));
    assertThat(doc.invalidTags().get(0).error().message())
        .startsWith("Nesting is deeper than the limit of 64 levels at offset ");
    assertThat(doc.throwsTags()).hasSize(1);
  }

  @Test
  void aStackTooSmallForTheLimitGivesAnErrorToo() throws Exception {
    assertThat(parser.parseType("array{a: list<1>}").error()).isNull();
    FutureTask<TypeParseResult> task =
        new FutureTask<>(() -> parser.parseType("array<".repeat(50_000)));
    new Thread(null, task, "tiny stack", 160 * 1024).start();
    assertThat(requireNonNull(task.get().error()).message()).startsWith("Nesting is ");
  }

  @Test
  void theLimitIsExact() {
    assertThat(parser.parseType("list<".repeat(63) + "int" + ">".repeat(63)).error()).isNull();
    assertThat(parser.parseType("list<".repeat(64) + "int" + ">".repeat(64)).error()).isNotNull();
  }

  @Test
  void suffixesOnSeveralLevelsAddUp() {
    String suffixes = "[]".repeat(40);
    assertThat(parser.parseType("(int" + suffixes + ")" + suffixes).error()).isNotNull();
    assertThat(parser.parseType("int" + suffixes + "|bool" + suffixes).error()).isNull();
  }

  @Test
  void widthIsNotLimited() throws Exception {
    TypeNode type =
        parseOnSmallStack("@var array{" + "a: 1|2, ".repeat(20_000) + "}").varTags().get(0).type();
    assertThat(((ArrayShapeTypeNode) type).items()).hasSize(20_000);
  }

  /** Reading each level twice would take 2^60 steps. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "callable(",
        "A<T>(",
        "A<T of ",
        "A<covariant of(",
        "array{a: ",
        "array{a?: ?",
        "(A is ",
        "A["
      })
  void aFailureAtTheBottomIsNotRetriedAtEachLevel(String level) {
    assertThat(parser.parse("/** @return " + level.repeat(60) + "# */").invalidTags()).hasSize(1);
  }
}
