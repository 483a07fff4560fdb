package dev.howdah.types;

import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.POSITIVE_INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.list;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;
import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjectTypesTest {
  private final FakeSymbols symbols = new FakeSymbols();
  private final TemplateOwner owner = TemplateOwner.ofFunction("f");
  private final Type t = Types.template(owner, "T", MIXED, Variance.INVARIANT, null);

  private static Signature signature(Type parameter, Type result) {
    return Signature.builder()
        .parameters(List.of(Parameter.builder("x", parameter).build()))
        .returnType(result)
        .build();
  }

  @Test
  void classesCombineByTheirHierarchy() {
    assertThat(union(symbols.dog, symbols.animal)).hasToString("Animal");
    assertThat(intersect(symbols.pet, symbols.animal)).hasToString("Animal&Pet");
    assertThat(intersect(symbols.pet, symbols.cat).isNever()).isTrue();
    assertThat(remove(symbols.animal, symbols.dog)).hasToString("Animal~Dog");
    assertThat(union(remove(symbols.animal, symbols.dog), symbols.dog)).isEqualTo(symbols.animal);
  }

  @Test
  void aNewObjectIsOfNoSubclass() {
    Type created = Types.exactObject(symbols.animal);
    assertThat(symbols.dog.isSuperTypeOf(created).no()).isTrue();
    assertThat(union(created, symbols.animal)).isEqualTo(symbols.animal);
    assertThat(union(created, symbols.dog)).isEqualTo(symbols.animal);
  }

  @Test
  void anUnknownClassMayBeAnything() {
    Type unknown = Types.object(symbols.classHandle("Missing"));
    assertThat(unknown.isSuperTypeOf(symbols.dog).maybe()).isTrue();
    assertThat(unknown.accepts(symbols.dog, true).no()).isTrue();
  }

  @Test
  void enumsAndSealedClassesRunOut() {
    Type rest = remove(symbols.suit, symbols.suit("Clubs"));
    assertThat(rest).hasToString("Suit~Suit::Clubs");
    assertThat(remove(rest, symbols.suit("Hearts"))).hasToString("Suit::Spades");
    assertThat(union(symbols.suit.getEnumCases()).accepts(symbols.suit, true).yes()).isTrue();
    FakeSymbols.Declared result = symbols.declare("Result").asInterface();
    Type ok = symbols.declare("Ok").extending(result.type()).type();
    result.subtypes.addAll(List.of(ok, symbols.declare("Err").extending(result.type()).type()));
    assertThat(remove(result.type(), ok)).hasToString("Err");
  }

  @Test
  void aClassSealedToItselfIsNotSealed() {
    FakeSymbols.Declared knot = symbols.declare("Knot");
    knot.subtypes.add(knot.type());
    assertThat(union(INT, symbols.dog).isSuperTypeOf(knot.type()).no()).isTrue();
  }

  @Test
  void anAbsentPhpDocTypeIsNoPartOfACallable() {
    assertThat(Types.callable(signature(INT, STRING)).anyPart(Type::isMixed)).isFalse();
  }

  @Test
  void argumentsFollowVariance() {
    Type dogs = symbols.box.type(symbols.dog);
    assertThat(symbols.box.type(symbols.animal).accepts(dogs, true).no()).isTrue();
    assertThat(symbols.traversable.type(INT, symbols.animal).accepts(dogs, true).yes()).isTrue();
    Type projected =
        Types.object(symbols.box.handle(), List.of(symbols.animal), List.of(Variance.COVARIANT));
    assertThat(projected).hasToString("Box<covariant Animal>");
    assertThat(projected.accepts(dogs, true).yes()).isTrue();
  }

  @Test
  void protocolsSeeTheArguments() {
    assertThat(symbols.box.type(STRING).getIterableValueType()).isEqualTo(STRING);
    assertThat(symbols.box.type(STRING).getCallSignatures().get(0).returnType()).isEqualTo(STRING);
  }

  @Test
  void anAggregateThatReturnsItselfEnds() {
    FakeSymbols.Declared loop =
        symbols
            .declare("Loop")
            .extending(symbols.declare("IteratorAggregate").type())
            .extending(symbols.traversable.type());
    loop.methods.put(
        "getIterator", Signature.builder().returnType(Types.staticType(loop.type())).build());
    assertThat(loop.type().getIterableValueType()).isEqualTo(MIXED);
  }

  @Test
  void stringablesPassOnlyWithoutStrictTypes() {
    FakeSymbols.Declared text = symbols.declare("Text");
    text.methods.put("__toString", Signature.builder().returnType(STRING).build());
    assertThat(STRING.accepts(text.type(), false).yes()).isTrue();
    assertThat(STRING.accepts(text.type(), true).no()).isTrue();
  }

  @Test
  void templatesAreInferredThroughStructure() {
    assertThat(TemplateMap.infer(union(t, NULL), union(INT, NULL)).get("T")).isEqualTo(INT);
    assertThat(TemplateMap.infer(Types.iterable(MIXED, t), symbols.box.type(STRING)).get("T"))
        .isEqualTo(STRING);
    assertThat(
            TemplateMap.infer(symbols.traversable.type(MIXED, t), symbols.box.type(STRING))
                .get("T"))
        .isEqualTo(STRING);
    assertThat(
            TemplateMap.infer(
                    Types.classString(t), Types.classNameString(symbols.classHandle("Dog")))
                .get("T"))
        .isEqualTo(symbols.dog);
    assertThat(
            TemplateMap.infer(
                    Types.callable(signature(STRING, t)), constantString("strlen", symbols))
                .get("T"))
        .isEqualTo(INT);
  }

  @Test
  void insideItsOwnerATemplateAcceptsOnlyItself() {
    Type inside = Substitutions.toArguments(t);
    assertThat(inside).hasToString("T (function f(), argument)");
    assertThat(t.accepts(INT, true).yes()).isTrue();
    assertThat(inside.accepts(INT, true).maybe()).isTrue();
    assertThat(union(remove(inside, NULL), intersect(inside, NULL))).isEqualTo(inside);
  }

  @Test
  void lateTypesResolveOnSubstitution() {
    Type conditional = Types.conditional(t, INT, STRING, BOOL, false);
    assertThat(Substitutions.templates(conditional, owner, TemplateMap.of("T", POSITIVE_INT)))
        .isEqualTo(STRING);
    assertThat(conditional.resolveLate()).hasToString("bool|string");
    assertThat(
            Substitutions.templates(
                Types.keyOf(t), owner, TemplateMap.of("T", Shapes.shape("a b", INT, INT))))
        .hasToString("'a'|'b'");
    assertThat(
            Substitutions.parameters(
                Types.conditionalForParameter("x", NULL, INT, STRING, true), name -> NULL))
        .isEqualTo(STRING);
  }

  @Test
  void staticBecomesTheReceiver() {
    Type returned = list(Types.staticType(symbols.animal));
    assertThat(Substitutions.staticType(returned, symbols.dog)).hasToString("list<Dog>");
    assertThat(Substitutions.staticType(returned, Types.thisType(symbols.dog)))
        .hasToString("list<static(Dog)>");
    assertThat(
            Substitutions.staticType(
                Types.staticType(symbols.box.type(STRING)), symbols.box.type(INT)))
        .hasToString("Box<string>");
  }

  @Test
  void callablesAreContravariantInTheirParameters() {
    Type wanted = Types.callable(signature(symbols.dog, union(INT, NULL)));
    assertThat(wanted).hasToString("callable(Dog): (int|null)");
    assertThat(wanted.accepts(Types.closure(signature(symbols.animal, INT), symbols), true).yes())
        .isTrue();
    assertThat(wanted.accepts(Types.closure(signature(symbols.cat, INT), symbols), true).no())
        .isTrue();
  }
}
