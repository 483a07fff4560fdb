package dev.howdah.internal.neon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeonTest {
  private static String parse(String text) {
    return show(Neon.parse(Path.of("a.neon"), text));
  }

  private static String show(NeonValue value) {
    if (value instanceof NeonValue.Items items) {
      return items.items().stream()
          .map(item -> (item.key() == null ? "" : item.key() + "=") + show(item.value()))
          .collect(Collectors.joining(" ", "[", "]"));
    }
    if (value instanceof NeonValue.Entity entity) {
      return show(entity.name()) + show(entity.arguments());
    }
    Object scalar = ((NeonValue.Scalar) value).value();
    return scalar instanceof String ? "<" + scalar + ">" : String.valueOf(scalar);
  }

  @Test
  void readsBlocksWithTabsOrSpaces() {
    assertThat(parse("a:\n\tb: 1\n\tc:\n\t\t- x\n\t\t- y\nd:"))
        .isEqualTo("[a=[b=1 c=[<x> <y>]] d=null]");
    assertThat(parse("# top\n  a:\n     b: 1 # note\n\n # aside\n  c = 2"))
        .isEqualTo("[a=[b=1] c=2]");
  }

  @Test
  void readsBulletsAtTheDepthOfTheirKey() {
    assertThat(parse("a:\n- x\n- y: 1\n  z: 2\nb: 2")).isEqualTo("[a=[<x> [y=1 z=2]] b=2]");
  }

  @Test
  void readsBlocksThatStartAfterABullet() {
    assertThat(parse("- a: 1\n  b:\n    - x\n- - p\n  - q\n-\n  c: 3"))
        .isEqualTo("[[a=1 b=[<x>]] [<p> <q>] [c=3]]");
    assertThat(parse("k:\n\t- a: 1\n\t  b: 2\n\t-\ta: 3\n\t\tb: 4"))
        .isEqualTo("[k=[[a=1 b=2] [a=3 b=4]]]");
    assertThat(parse("-   a: 1\n    b: 2\n- a:\n    b: 2")).isEqualTo("[[a=1 b=2] [a=[b=2]]]");
  }

  @Test
  void readsInlineFormsAndJson() {
    assertThat(parse("a: [x, {k: v, n}, [],]\nb: [\n\t1\n\t2,\n]"))
        .isEqualTo("[a=[<x> [k=<v> <n>] []] b=[1 2]]");
    assertThat(parse("{\"a\":{\"b\":[1,true]},\n\"c\":null}")).isEqualTo("[a=[b=[1 true]] c=null]");
  }

  @Test
  void readsEntities() {
    assertThat(parse("- Foo(1, k: v)\n- dir (?)\n- a()::b(2)"))
        .isEqualTo("[<Foo>[1 k=<v>] <dir>[<?>] <a>[][2]]");
  }

  @Test
  void readsScalars() {
    assertThat(
            parse(
                "[yes, NO, null, -3, 0x1F, 1.5, 1e3, 8.2.1, A::B, a b#c, C:\\d, 'it''s', \"\\u00e9\\t\"]"))
        .isEqualTo(
            "[true false null -3 31 1.5 1000.0 <8.2.1> <A::B> <a b#c> <C:\\d> <it's> <é\t>]");
  }

  @Test
  void readsMultiLineStrings() {
    assertThat(parse("a: '''\n\tone ''\n\t\ttwo\n'''\nb: \"\"\"\n  x\\n\n  \"\"\""))
        .isEqualTo("[a=<one ''\n\ttwo> b=<x\n>]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: 1;a: 2|2: The key 'a' appears twice.",
        "a:;    b: 1;  c: 2|3: The indentation matches no line above.",
        "a:;\tb: 1;  c: 2|3: The indentation mixes tabs and spaces.",
        "a: 1;b: [1,;2|2: This '[' is never closed.",
        "a: 1;b: 'x|2: This string is never closed.",
        "a: 1;b: c: 2|2: Unexpected key 'c'.",
        "a: 1;  b: 2|2: Unexpected indentation.",
        "a:;  b: 1;  c;d: 1|3: Unexpected value 'c'.",
        "a: [1}|1: Unexpected '}'."
      })
  void namesTheLineOfAnError(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace(';', '\n'))).hasMessage("a.neon:" + message);
  }

  @Test
  void limitsNesting() {
    assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nest more than");
  }
}
