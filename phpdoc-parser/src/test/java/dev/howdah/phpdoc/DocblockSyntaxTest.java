package dev.howdah.phpdoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.InvalidTypeNode;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.phpdoc.ast.ParamTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.TagPrefix;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocblockSyntaxTest {
  private final PhpDocParser parser = new PhpDocParser();

  private PhpDoc doc(String... lines) {
    return parser.parse("/**\n * " + String.join("\n * ", lines) + "\n */");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ParamTag; @param int &...$ids the ids
      TypelessParamTag; @param $id
      ParamOutTag; @param-out list<int> $ids
      ParamClosureThisTag; @param-closure-this Order $callback
      ParamImmediatelyInvokedCallableTag; @param-immediately-invoked-callable $callback
      ParamLaterInvokedCallableTag; @param-later-invoked-callable $callback
      PureUnlessCallableIsImpureTag; @pure-unless-callable-is-impure $callback
      ReturnTag; @psalm-return static itself
      VarTag; @var Order $this
      ThrowsTag; @throws Timeout|Refusal
      TemplateTag; @template-covariant T of Order super Gift = Order
      ExtendsTag; @template-extends Base<int>
      ImplementsTag; @implements Source<array{int}>
      UsesTag; @use Sorting<*>
      PropertyTag; @property-read int $id
      MethodTag; @method static ?T find<T>(int &$id = Ids::FIRST, $by = ['a' => 1, null]) Finds.
      MixinTag; @mixin Query<static>
      AssertTag; @phpstan-assert-if-false !=null $this->owner()
      SelfOutTag; @phpstan-this-out self<int>
      TypeAliasTag; @phpstan-type Row array{id: int}
      TypeAliasImportTag; @psalm-import-type Row from Table as Line
      RequireExtendsTag; @phpstan-require-extends Model
      RequireImplementsTag; @psalm-require-implements Countable
      SealedTag; @phpstan-sealed Card|Cash
      DeprecatedTag; @deprecated since 2.0
      GenericTag; @ORM\\Column(type="int", options={"a": @Inner(1)}) the id
      InvalidTag; @extends Base
      """)
  void eachTagHasItsKindAndPrintsUnchanged(String kind, String text) throws ClassNotFoundException {
    assertThat(doc(text).tags())
        .singleElement()
        .isInstanceOf(Class.forName("dev.howdah.phpdoc.ast." + kind))
        .hasToString(text);
  }

  @Test
  void accessorsReturnEveryPrefixInSourceOrder() {
    PhpDoc doc =
        doc(
            "@psalm-param A $a",
            "@return B",
            "@param C $a",
            "@phpstan-param D $a",
            "@phan-param E $a");
    assertThat(doc.paramTags())
        .map(DocTag::prefix)
        .containsExactly(TagPrefix.PSALM, TagPrefix.PLAIN, TagPrefix.PHPSTAN, TagPrefix.PHAN);
    assertThat(doc.paramTags()).map(DocTag::lineOffset).containsExactly(1, 3, 4, 5);
    assertThat(doc.hasTag("@return")).isTrue();
    assertThat(doc.hasTag("@phpstan-return")).isFalse();
  }

  @Test
  void descriptionsRunToTheNextTag() {
    String text =
        "/**\r\n * Sends it, see @return.\r\n *\r\n * Twice.\r\n *\r\n * @param int $id the\r\n *   order\r\n *\r\n * @return void */";
    PhpDoc doc = parser.parse(text);
    ParamTag tag = doc.paramTags().get(0);
    assertThat(doc.description()).isEqualTo("Sends it, see @return.\n\nTwice.");
    assertThat(tag.description()).isEqualTo("the\n  order");
    assertThat(text.substring(tag.start(), tag.end()))
        .isEqualTo("@param int $id the\r\n *   order");
    assertThat(doc)
        .hasToString(
            "/**\n * Sends it, see @return.\n *\n * Twice.\n *\n * @param int $id the\n *   order\n * @return void\n */");
  }

  @Test
  void onlyUnknownTagsShareALine() {
    assertThat(doc("@Id @Column(name=\"a @b\") @internal").tags())
        .map(DocTag::name)
        .containsExactly("@Id", "@Column", "@internal");
    assertThat(doc("@todo drop the @var tag", "@var int @internal").tags())
        .map(DocTag::name)
        .containsExactly("@todo", "@var");
  }

  @Test
  void annotationArgumentsMayHoldLinesThatStartWithTags() {
    assertThat(doc("@Table(indexes={", "  @Index(name=\"a", "b\"),", "})", "@var int").tags())
        .map(DocTag::name)
        .containsExactly("@Table", "@var");
  }

  @Test
  void staticAloneIsTheReturnTypeOfAMethod() {
    List<MethodTag> tags =
        doc("@method static copy()", "@method static int count()", "@method reset()").methodTags();
    assertThat(tags)
        .map(tag -> tag.isStatic() + " " + tag.returnType() + " " + tag.methodName())
        .containsExactly("false static copy", "true int count", "false null reset");
  }

  @Test
  void aMalformedTagSpoilsNoOther() {
    PhpDoc doc = doc("@param list<int $ids the", "  ids", "@var array{", "@return int");
    assertThat(doc.invalidTags())
        .map(InvalidTag::value)
        .containsExactly("list<int $ids the\n  ids", "array{");
    assertThat(doc.invalidTags())
        .map(tag -> tag.error().message())
        .containsExactly(
            "Unexpected token \"$ids\", expected '>' at offset 23 on line 2",
            "Unexpected token \"@return\", expected type at offset 59 on line 5");
    assertThat(doc.returnTags()).hasSize(1);
  }

  @Test
  void errorMessagesCountBytesAndPositionsCountChars() {
    DocSyntaxError error = doc("é€😀\uDCFF", "@return int;").invalidTags().get(0).error();
    assertThat(error.message())
        .isEqualTo("Unexpected token \";\", expected TOKEN_HORIZONTAL_WS at offset 32 on line 3");
    assertThat(error.offset()).isEqualTo(27);
    assertThat(error.lineOffset()).isEqualTo(2);
  }

  @Test
  void aMalformedAliasIsStillDeclared() {
    TypeAliasTag tag = doc("@phpstan-type Row = row{}").typeAliasTags().get(0);
    assertThat(tag.alias()).isEqualTo("Row");
    assertThat(((InvalidTypeNode) tag.type()).error().message())
        .isEqualTo("Unexpected token \"{\", expected TOKEN_PHPDOC_EOL at offset 30 on line 2");
  }
}
