package dev.howdah.reflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.provider.MemberProvider;
import dev.howdah.types.Signature;
import dev.howdah.types.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

class MembersTest {
  private static final String BOXES =
      """
      /** @template T */
      class Box {
        /** @var list<T> */ public array $all;
        /** @param T $first */ function __construct(public $first) {}
        /** @return T */ function get() {}
        /** @param T $item */ function put($item): static {}
      }
      /** @extends Box<int> */
      class IntBox extends Box { function put($renamed): static {} }
      """;

  @Test
  void classTemplatesAreFilledIn() {
    SampleProject project = new SampleProject(BOXES);
    assertThat(project.returned("Box<string>", "get")).isEqualTo("string");
    assertThat(project.returned("Box", "get")).isEqualTo("mixed");
    assertThat(project.returned("IntBox|Box<string>", "GET")).isEqualTo("int|string");
    assertThat(project.read("IntBox", "all")).isEqualTo("list<int>");
    assertThat(project.read("Box<bool>", "first")).isEqualTo("bool");
    assertThat(project.method("IntBox", "get").declaringClass().displayNameWithArguments())
        .isEqualTo("Box<int>");
  }

  @Test
  void staticMeansTheReceiver() {
    assertThat(new SampleProject(BOXES).returned("Box<string>", "put")).isEqualTo("Box<string>");
  }

  @Test
  void staticIsTheClassItselfWhenThatIsFinal() {
    SampleProject project =
        new SampleProject(
            "class A { function f(): static {} } class Open extends A {} final class Shut extends A {}");
    assertThat(returnedOnThis(project, "Open")).isEqualTo("static(Open)");
    assertThat(returnedOnThis(project, "Shut")).isEqualTo("Shut");
  }

  private static String returnedOnThis(SampleProject project, String className) {
    return SampleProject.print(
        project
            .reflection
            .findMethod(project.named(className).thisType(), "f", null)
            .signature()
            .returnType());
  }

  @Test
  void aOneWayPropertyTagOverridesAPlainOne() {
    SampleProject project =
        new SampleProject(
            "/**\n * @property-read int $n\n * @property int|string $n\n */ class A { function __get($name) {} }");
    assertThat(project.read("A", "n")).isEqualTo("int");
    assertThat(SampleProject.print(project.property("A", "n").writableType()))
        .isEqualTo("int|string");
  }

  @Test
  void docsAreInheritedByPosition() {
    assertThat(new SampleProject(BOXES).parameter("IntBox", "put")).isEqualTo("int");
  }

  @Test
  void aCovariantProjectionTakesNothing() {
    SampleProject project = new SampleProject(BOXES);
    assertThat(
            project
                .method("Box<covariant int>", "put")
                .signature()
                .parameters()
                .get(0)
                .type()
                .isNever())
        .isTrue();
    assertThat(project.returned("Box<covariant int>", "get")).isEqualTo("int");
  }

  @Test
  void aMemberWithNothingToFillInIsShared() {
    SampleProject project =
        new SampleProject("class A { function f(): int {} } class B extends A {}");
    assertThat(project.method("B", "f")).isSameAs(project.method("A", "f"));
  }

  @Test
  void anInheritedReturnTypeIsCutToTheNativeOne() {
    SampleProject project =
        new SampleProject(
            "interface I { /** @return positive-int|false */ function f(); } class A implements I { function f(): int {} }");
    assertThat(project.returned("A", "f")).isEqualTo("int<1, max>");
    assertThat(project.method("A", "f").prototype().declaringClass().name()).isEqualTo("I");
  }

  @Test
  void traitsTakeArgumentsAliasesAndPrecedence() {
    SampleProject project =
        new SampleProject(
            """
        /** @template T */ trait Holds { /** @return T */ function get() {} function me(): self {} abstract function kept(); }
        trait Other { function get(): bool {} }
        class Base { function kept(): int {} }
        class A extends Base { /** @use Holds<DateTime> */ use Holds, Other { Holds::get insteadof Other; Other::get as protected other; } }
        """);
    assertThat(project.returned("A", "get")).isEqualTo("DateTime");
    assertThat(project.returned("A", "me")).isEqualTo("A");
    assertThat(project.returned("A", "other")).isEqualTo("bool");
    assertThat(project.returned("A", "kept")).isEqualTo("int");
    assertThat(project.method("A", "other").visibility()).isEqualTo(Visibility.PROTECTED);
  }

  @Test
  void tagsMixinsAndRequiredParentsGiveMembers() {
    SampleProject project =
        new SampleProject(
            BOXES
                + """
        /**
         * @template M
         * @mixin M
         * @method static int count(string $of = null)
         * @property-read string $label
         */
        class Proxy { function __get($name) {} }
        /** @phpstan-require-extends IntBox */ interface Boxed {}
        """);
    assertThat(project.returned("Proxy<IntBox>", "get")).isEqualTo("int");
    assertThat(project.parameter("Proxy", "count")).isEqualTo("string|null");
    assertThat(project.property("Proxy", "label").isWritable()).isFalse();
    assertThat(project.returned("Boxed", "get")).isEqualTo("int");
    assertThat(project.method("Proxy", "get")).isNull();
    assertThat(project.reflection.parseType("Proxy<IntBox>").hasMethod("get").yes()).isTrue();
  }

  @Test
  void theCallersPrivateMemberComesFirst() {
    SampleProject project =
        new SampleProject("class A { private int $x; } class B extends A { public string $x; }");
    assertThat(
            project
                .reflection
                .findProperty(project.named("B").type(), "x", project.named("A"))
                .readableType())
        .isEqualTo(Types.INT);
    assertThat(project.read("B", "x")).isEqualTo("string");
  }

  @Test
  void enumsHaveTheirImplicitMembers() {
    SampleProject project =
        new SampleProject("enum Suit: string { case Hearts = 'h'; case Spades = 's'; }");
    assertThat(project.named("Suit").isA("BackedEnum")).isTrue();
    assertThat(project.returned("Suit", "cases")).isEqualTo("array{Suit::Hearts, Suit::Spades}");
    assertThat(project.returned("Suit", "tryFrom")).isEqualTo("Suit|null");
    assertThat(project.read("Suit", "value")).isEqualTo("'h'|'s'");
    assertThat(project.read("Suit::Spades", "name")).isEqualTo("'Spades'");
  }

  @Test
  void hooksDecideWhatIsReadAndWritten() {
    SampleProject project =
        new SampleProject(
            """
        class A {
          public int $computed { get => 1; }
          public private(set) int $parsed { set(int|string $value) { $this->parsed = (int) $value; } }
        }
        """);
    assertThat(project.property("A", "computed").isWritable()).isFalse();
    assertThat(project.property("A", "parsed").isVirtual()).isFalse();
    assertThat(project.property("A", "parsed").isWritableFrom(null)).isFalse();
    assertThat(SampleProject.print(project.property("A", "parsed").writableType()))
        .isEqualTo("int|string");
  }

  @Test
  void signaturesFollowPhp() {
    SampleProject project =
        new SampleProject(
            "class A { function f(int $a = null, $b) { func_get_args(); } function __toString() {} }");
    Signature signature = project.method("A", "f").signature();
    assertThat(project.parameter("A", "f")).isEqualTo("int|null");
    assertThat(signature.parameters().get(0).isOptional()).isFalse();
    assertThat(signature.isVariadic()).isTrue();
    assertThat(project.returned("A", "__toString")).isEqualTo("string");
    assertThat(project.named("A").isA("Stringable")).isTrue();
  }

  @Test
  void shapesClosuresAndBuiltinsHaveMembers() {
    SampleProject project = new SampleProject("");
    assertThat(project.read("object{a: int}", "a")).isEqualTo("int");
    assertThat(project.read("stdClass", "anything")).isEqualTo("mixed");
    assertThat(project.returned("Closure(int): string", "__invoke")).isEqualTo("string");
    assertThat(project.returned("Iterator<int, string>", "current")).isEqualTo("string");
    assertThat(project.method("Countable", "count").tentativeReturnType()).isEqualTo(Types.INT);
  }

  @Test
  void aUsersStubReplacesTheDocblock() {
    FileDeclarations stub =
        new SampleProject.Text(
                "a.stub", "class A { /** @param list<int> $other */ function f($other) {} }")
            .declarations();
    SampleProject project =
        new SampleProject(
            ReflectionOptions.builder().stubFiles(List.of(stub)),
            "class A { /** @param string[] $x */ function f(array $x) {} }");
    assertThat(project.parameter("A", "f")).isEqualTo("list<int>");
  }

  @Test
  void anExtensionAddsMembers() {
    MemberProvider getters =
        new MemberProvider() {
          @Override
          public MethodReflection findMethod(ClassReflection owner, String name) {
            return name.startsWith("get")
                ? MagicMembers.method(
                    owner, name, Signature.builder().returnType(Types.INT).build())
                : null;
          }
        };
    SampleProject project =
        new SampleProject(
            ReflectionOptions.builder().classMembersExtensions(List.of(getters)), "class A {}");
    assertThat(project.returned("A", "getAge")).isEqualTo("int");
    assertThat(project.method("A", "setAge")).isNull();
  }
}
