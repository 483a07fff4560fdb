package dev.howdah.phpdoc;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.ArrayTypeNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.ConstTypeNode;
import dev.howdah.phpdoc.ast.FloatConstNode;
import dev.howdah.phpdoc.ast.IntegerConstNode;
import dev.howdah.phpdoc.ast.NullableTypeNode;
import dev.howdah.phpdoc.ast.ShapeItemNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.TypeNodeVisitor;
import dev.howdah.phpdoc.ast.UnionTypeNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeSyntaxTest {
  private final PhpDocParser parser = new PhpDocParser();

  private TypeNode type(String text) {
    TypeParseResult result = parser.parseType(text);
    assertThat(result.error()).isNull();
    assertThat(result.rest()).isEmpty();
    return requireNonNull(result.type());
  }

  private String error(String text) {
    return requireNonNull(parser.parseType(text).error()).message();
  }

  private ConstNode constant(String text) {
    return ((ConstTypeNode) type(text)).constant();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\App\\User",
        "non-empty-string",
        "$this",
        "?Order",
        "Order[][]",
        "(int|Order)[]",
        "(Countable&Iterator)|null",
        "int<-5, max>",
        "Map<covariant Key, contravariant Item, *>",
        "array{id: int, 'full name'?: string, 7: bool, Flag::ON: null}",
        "non-empty-list{int, ...<float>}",
        "array{...<string, int>}",
        "object{id: int, tag?: string}",
        "Closure<T of Order = Order>(T &$order, int ...$rest, bool=): (T|null)",
        "(callable(): void)[]",
        "($id is not null ? Order : list<Order>)",
        "(T is int ? 'n' : (T is float ? 1.5 : never))",
        "Rows[Key]",
        "Status::*_DONE|Status::NEW_*",
        "\"tab\\t\""
      })
  void canonicalTextPrintsUnchanged(String text) {
    assertThat(type(text)).hasToString(text);
  }

  @Test
  void bracketsMaySpanLinesAndHoldComments() {
    assertThat(
            type(
                "array{\n * // the key\n * id: int, // never zero\n * tags: list<\n *   string,\n * >,\n * }"))
        .hasToString("array{id: int, tags: list<string>}");
    assertThat(type("(\r\n * Order\r\n * | null\r\n * )")).hasToString("Order|null");
  }

  @Test
  void stopsWhereTheTypeEnds() {
    assertThat(parser.parseType("Order $order").rest()).isEqualTo("$order");
    assertThat(parser.parseType("Order &$order").rest()).isEqualTo("&$order");
    assertThat(parser.parseType("?Order|int").rest()).isEqualTo("|int");
    assertThat(parser.parseType("array {@see x}").rest()).isEqualTo("{@see x}");
    assertThat(parser.parseType("int [optional]").rest()).isEqualTo("[optional]");
    assertThat(parser.parseType("Order <b>new</b>").rest()).isEqualTo("<b>new</b>");
    assertThat(parser.parseType("callable(int)").rest()).isEqualTo("(int)");
  }

  @Test
  void literalsHaveTheirValues() {
    assertThat(((IntegerConstNode) constant("-0x1_F")).value()).isEqualTo(-31L);
    assertThat(((IntegerConstNode) constant("-9223372036854775808")).value())
        .isEqualTo(Long.MIN_VALUE);
    assertThat(((IntegerConstNode) constant("9223372036854775808")).value()).isNull();
    assertThat(((FloatConstNode) constant("2.5e2")).value()).isEqualTo(250.0);
    assertThat(((StringConstNode) constant("'it\\'s \\n'")).value()).isEqualTo("it's \\n");
    assertThat(((StringConstNode) constant("\"\\101\\u{20AC}\\xC3\\xA9\\xFF\\q\"")).value())
        .isEqualTo("A€é\uDCFF\\q");
  }

  @Test
  void positionsCoverTheTextOfEachNode() {
    String text = " (A|B)[] | array{k: ?C}";
    UnionTypeNode union = (UnionTypeNode) type(text);
    ArrayTypeNode array = (ArrayTypeNode) union.types().get(0);
    ShapeItemNode item = ((ArrayShapeTypeNode) union.types().get(1)).items().get(0);
    assertThat(List.of(union, array, array.elementType(), item, item.valueType()))
        .map(node -> text.substring(node.start(), node.end()))
        .containsExactly(text.strip(), "(A|B)[]", "A|B", "k: ?C", "?C");
  }

  @Test
  void errorsNameTheTokenAndTheExpectation() {
    assertThat(error("")).isEqualTo("Unexpected token \"\", expected type at offset 0 on line 1");
    assertThat(error("list<int, #>"))
        .isEqualTo("Unexpected token \"#>\", expected type at offset 10 on line 1");
    assertThat(error("list<\nint"))
        .isEqualTo("Unexpected token \"\", expected '>' at offset 9 on line 2");
    assertThat(error("array{id: }"))
        .isEqualTo("Unexpected token \":\", expected '}' at offset 8 on line 1");
    assertThat(error("($id ? A : B)"))
        .isEqualTo("Unexpected token \"?\", expected type (\"is\") at offset 5 on line 1");
    assertThat(error("Status::"))
        .isEqualTo("Unexpected token \"\", expected * at offset 8 on line 1");
  }

  @Test
  void visitorFallsBackToItsCatchAll() {
    TypeNodeVisitor<String> visitor =
        new TypeNodeVisitor<>() {
          @Override
          public String visitOther(TypeNode node) {
            return "other";
          }

          @Override
          public String visitNullable(NullableTypeNode node) {
            return "nullable " + node.type().accept(this);
          }
        };
    assertThat(type("?int").accept(visitor)).isEqualTo("nullable other");
  }
}
