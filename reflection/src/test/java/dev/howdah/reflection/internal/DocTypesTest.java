package dev.howdah.reflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocTypesTest {
  private final SampleProject project =
      new SampleProject(
          ReflectionOptions.builder().typeAliases(Map.of("Id", "positive-int", "Loop", "Loop")),
          """
      class Level { const LOG_LOW = 1; const LOG_HIGH = 4; const OTHER = 'x'; }
      enum Suit: string { case Hearts = 'h'; case Spades = 's'; }
      class Bag implements IteratorAggregate { function getIterator(): Traversable {} }
      /**
       * @template K
       * @template V = string
       */
      class Pair {}
      """);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      integer => int
      non-zero-int => int<min, -1>|int<1, max>
      int<0, max> => int<0, max>
      int<min, Level::LOG_HIGH> => int<min, 4>
      int-mask<1, 4> => 0|1|4|5
      int-mask<1, 2> => int<0, 3>
      int-mask-of<Level::LOG_*> => 0|1|4|5
      Level::*_HIGH => 4
      Level::MISSING => *ERROR*
      Suit::Hearts => Suit::Hearts
      value-of<Suit> => 'h'|'s'
      key-of<array{a: int, b: int}> => 'a'|'b'
      array{a: int, b?: string}['a'] => int
      int[] => array<int>
      array<string, int> => array<string, int>
      array<'a', int> => array{a?: int}
      non-empty-list<int> => non-empty-list<int>
      object{a: int} => object{a: int}
      list{0: int, 2?: int} => *NEVER*
      class-string<Level> => class-string<Level>
      class-string<int> => *ERROR*
      Iterator<int> => Iterator<mixed, int>
      Generator<int, string> => Generator<int, string, mixed, mixed>
      Pair<int> => Pair<int, string>
      Pair<covariant int, *> => Pair<covariant int, *>
      Bag|Level[] => Bag&iterable<Level>
      Suit|Level[] => array<Level>|Suit
      callable(int, string=): void => callable(int, string=): void
      Closure(int): string => Closure(int): string
      __benevolent<int|false> => (int|false)
      no-such-keyword => *ERROR*
      Id => int<1, max>
      Loop => *ERROR*
      """)
  void resolves(String written, String printed) {
    assertThat(project.type(written)).isEqualTo(printed);
  }

  @Test
  void rejectsTextThatIsNoType() {
    org.assertj.core.api.Assertions.assertThatIllegalArgumentException()
        .isThrownBy(() -> project.type("array<"))
        .withMessageContaining("array<");
  }

  @Test
  void aClassHidesAPseudoType() {
    SampleProject sample =
        new SampleProject(
            "namespace App; class Number {} class A { /** @return Number|Scalar */ function f() {} }");
    assertThat(sample.returned("App\\A", "f")).isEqualTo("App\\Number|bool|float|int|string");
  }

  @Test
  void aliasesAreImportedAndSeenByTraits() {
    SampleProject sample =
        new SampleProject(
            """
        /** @phpstan-type Row array{id: int} */ class Table {}
        /** @phpstan-import-type Row from Table as Line */ trait Reads { /** @return Line */ function line() {} }
        class Reader { use Reads; }
        """);
    assertThat(sample.returned("Reader", "line")).isEqualTo("array{id: int}");
  }
}
