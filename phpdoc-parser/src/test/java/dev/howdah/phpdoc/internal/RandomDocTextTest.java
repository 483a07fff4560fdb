package dev.howdah.phpdoc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Laws checked on seeded random sequences of tokens. */
class RandomDocTextTest {
  private static final String[] PIECES = {
    "A",
    "B",
    "int",
    "array",
    "list",
    "object",
    "A",
    "B",
    "|",
    "|",
    "&",
    "?",
    "<",
    ">",
    "<",
    ">",
    "[]",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    ",",
    ":",
    "::",
    "*",
    " ",
    " ",
    "$a",
    "$this",
    "...",
    "=",
    " is ",
    " of ",
    "covariant ",
    "1",
    "-.5",
    "'s'",
    "\"\\x80\"",
    "\"",
    "\n * ",
    "\r\n",
    "</A>",
    "//",
    "\\",
    "é",
    "#",
    "(): ",
    "array{"
  };
  private static final String[] TAGS = {
    "@param ",
    "@return ",
    "@method ",
    "@template ",
    "@extends ",
    "@phpstan-type X ",
    "@phpstan-assert ",
    "@Id",
    "@Id(",
    "@",
    "*/",
    ""
  };

  private final DocEngine engine = new DocEngine();
  private final Random random = new Random(7);

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i >= 0; i--) {
      text.append(PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }

  @Test
  void theFastPathAgreesWithTheGrammar() throws DocSyntaxException {
    int compared = 0;
    for (int i = 0; i < 50_000; i++) {
      String text = (i % 2 == 0 ? "A<B" : "") + text();
      DocToken first = new DocSource(text).tokenAt(0);
      GrammarRun.Parsed<TypeNode> simple = SimpleTypeReader.read(first);
      if (simple != null) {
        assertThat(simple).as(text).isEqualTo(engine.grammar().type(first));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void aPrintedTypeParsesToTheSameText() {
    for (int i = 0; i < 50_000; i++) {
      String text = text();
      TypeNode type = engine.parseType(text).type();
      if (type != null) {
        assertThat(engine.parseType(type.toString()).type()).as(text).hasToString(type.toString());
      }
    }
  }

  @Test
  void tagsLieInOrderInsideAnyText() {
    for (int i = 0; i < 30_000; i++) {
      String text =
          (i % 5 == 0 ? "" : "/** ")
              + TAGS[random.nextInt(TAGS.length)]
              + text()
              + "\n * "
              + TAGS[random.nextInt(TAGS.length)]
              + text()
              + (i % 3 == 0 ? "" : "*/");
      int previousEnd = 0;
      for (DocTag tag : engine.parse(text).tags()) {
        assertThat(tag.start()).as(text).isGreaterThanOrEqualTo(previousEnd);
        assertThat(text.substring(tag.start(), tag.end())).startsWith(tag.name());
        previousEnd = tag.end();
      }
    }
  }
}
