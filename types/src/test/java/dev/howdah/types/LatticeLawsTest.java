package dev.howdah.types;

import static dev.howdah.types.Shapes.shape;
import static dev.howdah.types.Shapes.tuple;
import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.EXPLICIT_MIXED;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.ITERABLE;
import static dev.howdah.types.Types.LIST;
import static dev.howdah.types.Types.LOWERCASE_STRING;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.NON_EMPTY_ARRAY;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.NON_FALSY_STRING;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.NUMERIC_STRING;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.POSITIVE_INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.array;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.list;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LatticeLawsTest {
  private static final String SEED = "20251201";
  private static final FakeSymbols SYMBOLS = new FakeSymbols();

  /** Types of exactly one value, against which membership is decided. */
  private static final List<Type> VALUES =
      List.of(
          NULL,
          TRUE,
          FALSE,
          constantInt(-3),
          constantInt(0),
          constantInt(1),
          constantInt(2),
          constantInt(9),
          constantFloat(0),
          constantFloat(1.5),
          constantString(""),
          constantString("0"),
          constantString("a"),
          constantString("A"),
          constantString("12"),
          EMPTY_ARRAY,
          tuple(constantInt(1)),
          tuple(constantString("a")),
          SYMBOLS.suit("Clubs"),
          SYMBOLS.suit("Hearts"),
          SYMBOLS.suit("Spades"),
          SYMBOLS.cat);

  @Provide
  Arbitrary<Type> types() {
    Arbitrary<Type> atoms =
        Arbitraries.oneOf(
            Arbitraries.of(VALUES),
            Arbitraries.of(
                NEVER,
                EXPLICIT_MIXED,
                BOOL,
                INT,
                POSITIVE_INT,
                intRange(-5, 1),
                FLOAT,
                STRING,
                NON_EMPTY_STRING,
                NON_FALSY_STRING,
                NUMERIC_STRING,
                LOWERCASE_STRING,
                OBJECT,
                ARRAY,
                LIST,
                NON_EMPTY_ARRAY,
                ITERABLE,
                SYMBOLS.animal,
                SYMBOLS.dog,
                SYMBOLS.pet,
                SYMBOLS.suit));
    Arbitrary<Type> simple =
        Arbitraries.oneOf(
            atoms,
            atoms
                .filter(type -> !type.isNever())
                .flatMap(
                    type ->
                        Arbitraries.of(
                            list(type),
                            array(STRING, type),
                            tuple(type),
                            shape("a b?", type, INT))));
    return Arbitraries.oneOf(
        simple,
        simple.list().ofMinSize(2).ofMaxSize(4).map(Types::union),
        Combinators.combine(simple, simple).as(Types::remove),
        Combinators.combine(simple, simple).as(Types::intersect));
  }

  private static boolean holds(Type type, Type value) {
    return type.isSuperTypeOf(value).yes();
  }

  @Property(seed = SEED)
  void everyTypeLiesBetweenNeverAndMixed(@ForAll("types") Type a) {
    assertThat(holds(MIXED, a) && holds(a, NEVER) && holds(a, a)).isTrue();
    assertThat(a.accepts(a, true).yes()).isTrue();
  }

  @Property(seed = SEED)
  void combiningATypeWithItselfChangesNothing(@ForAll("types") Type a) {
    assertThat(union(a, a, a)).isEqualTo(a);
    assertThat(intersect(a, a)).isEqualTo(a);
    assertThat(remove(a, a).isNever()).isTrue();
  }

  @Property(seed = SEED, tries = 5000)
  void aUnionIsASupertypeOfItsOperands(@ForAll("types") Type a, @ForAll("types") Type b) {
    assertThat(holds(union(a, b), a) && holds(union(a, b), b)).as("%s", union(a, b)).isTrue();
  }

  @Property(seed = SEED, tries = 5000)
  void aUnionHoldsTheSameValuesInEitherOrder(@ForAll("types") Type a, @ForAll("types") Type b) {
    for (Type value : VALUES) {
      assertThat(holds(union(a, b), value)).as("%s", value).isEqualTo(holds(union(b, a), value));
    }
  }

  @Property(seed = SEED, tries = 5000)
  void anIntersectionHoldsExactlyTheSharedValues(@ForAll("types") Type a, @ForAll("types") Type b) {
    Type both = intersect(a, b);
    for (Type value : VALUES) {
      if (holds(a, value) && holds(b, value)) {
        assertThat(holds(both, value)).as("%s in %s", value, both).isTrue();
      } else if (value.isArray().no() && !a.isMixed() && !b.isMixed() && value.isScalar().yes()) {
        assertThat(holds(both, value)).as("%s not in %s", value, both).isFalse();
      }
    }
  }

  @Property(seed = SEED, tries = 5000)
  void removalKeepsEveryOtherValueAndAddsNone(@ForAll("types") Type a, @ForAll("types") Type b) {
    Type rest = remove(a, b);
    for (Type value : VALUES) {
      if (!holds(b, value)) {
        assertThat(holds(rest, value)).as("%s in %s", value, rest).isEqualTo(holds(a, value));
      }
    }
  }

  @Property(seed = SEED, tries = 5000)
  void aSupertypeHoldsTheValuesOfItsSubtype(@ForAll("types") Type a, @ForAll("types") Type b) {
    for (Type value : VALUES) {
      assertThat(!holds(a, b) || !holds(b, value) || holds(a, value)).as("%s", value).isTrue();
    }
  }

  @Property(seed = SEED, tries = 5000)
  void equalTypesHashAndPrintAlike(@ForAll("types") Type a, @ForAll("types") Type b) {
    Type forward = union(a, b);
    Type backward = union(b, a);
    assertThat(
            !forward.equals(backward)
                || (forward.hashCode() == backward.hashCode()
                    && forward.toString().equals(backward.toString())))
        .as("%s, %s", forward, backward)
        .isTrue();
  }
}
