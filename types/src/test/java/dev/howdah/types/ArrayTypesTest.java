package dev.howdah.types;

import static dev.howdah.types.Shapes.shape;
import static dev.howdah.types.Shapes.tuple;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.LIST;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.array;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.list;
import static dev.howdah.types.Types.nonEmpty;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArrayTypesTest {
  private static final Type A = constantString("a");
  private static final Type ONE = constantInt(1);
  private static final Type TWO = constantInt(2);

  @Test
  void similarShapesMergeAndTaggedOnesDoNot() {
    assertThat(union(shape("a", INT), shape("a b", INT, STRING)))
        .hasToString("array{a: int, b?: string}");
    assertThat(union(shape("k v", ONE, INT), shape("k v", TWO, STRING)))
        .hasToString("array{k: 1, v: int}|array{k: 2, v: string}");
    assertThat(union(tuple(ONE), EMPTY_ARRAY)).hasToString("array{}|array{1}");
  }

  @Test
  void aGeneralArrayAbsorbsShapes() {
    assertThat(union(nonEmpty(list(INT)), EMPTY_ARRAY)).hasToString("list<int>");
    assertThat(union(list(INT), shape("a", STRING)))
        .hasToString("array<'a'|int<0, max>, int|string>");
  }

  @Test
  void anItemOfAnOversizedShapeIsTrustedToBeAnyOfItsValues() {
    ShapeBuilder table = ShapeBuilder.empty();
    for (int i = 0; i < 300; i++) {
      table.set(constantString("key" + i), i % 2 == 0 ? INT : STRING);
    }
    assertThat(INT.accepts(table.build().getOffsetValueType(constantString("key0")), true).yes())
        .isTrue();
  }

  @Test
  void writesKeepWhatIsKnown() {
    assertThat(list(INT).setOffsetValueType(null, STRING, true))
        .hasToString("non-empty-list<int|string>");
    assertThat(list(INT).setOffsetValueType(INT, INT, true))
        .hasToString("non-empty-array<int, int>");
    assertThat(array(STRING, INT).setOffsetValueType(A, ONE, true))
        .hasToString("non-empty-array<string, int>&hasOffsetValue('a', 1)");
    assertThat(shape("5", A).setOffsetValueType(null, ONE, true))
        .hasToString("array{5: 'a', 6: 1}");
    assertThat(tuple(ONE, TWO).unsetOffset(ONE).setOffsetValueType(null, A, true))
        .hasToString("array{0: 1, 2: 'a'}");
  }

  @Test
  void optionalAppendsSpreadOverTheKeys() {
    assertThat(ShapeBuilder.empty().set(null, ONE, true).set(null, TWO, true).build())
        .hasToString("array{0?: 1|2, 1?: 2}");
  }

  @Test
  void offsetsNarrowShapes() {
    Type optional = shape("a? b?", INT, STRING);
    assertThat(intersect(optional, Types.hasOffset(A))).hasToString("array{a: int, b?: string}");
    assertThat(remove(optional, Types.hasOffset(A))).hasToString("array{b?: string}");
    assertThat(nonEmpty(optional)).hasToString("non-empty-array{a?: int, b?: string}");
    assertThat(intersect(shape("0? 1?", INT, INT), LIST)).hasToString("list{0?: int, 1?: int}");
    assertThat(intersect(ARRAY, Types.hasOffset(A))).hasToString("non-empty-array&hasOffset('a')");
  }

  @Test
  void aShapeAcceptsFurtherKeysButNoMissingOnes() {
    assertThat(shape("a", INT).accepts(shape("a b", ONE, A), true).yes()).isTrue();
    Verdict missing = shape("a b", INT, INT).accepts(shape("a", ONE), true);
    assertThat(missing.no()).isTrue();
    assertThat(missing.reasons()).containsExactly("The offset 'b' is missing.");
  }

  @Test
  void arrayFunctionsKeepShapes() {
    Type mixedKeys = shape("a 7 b?", ONE, TWO, A);
    assertThat(mixedKeys.getKeysArray()).hasToString("array{0: 'a', 1: 7, 2?: 'b'}");
    assertThat(mixedKeys.popArray()).hasToString("array{a: 1, 7?: 2}");
    assertThat(mixedKeys.shiftArray()).hasToString("array{0: 2, b?: 'a'}");
    assertThat(tuple(ONE, TWO, A).chunkArray(TWO, NO))
        .hasToString("array{array{1, 2}, array{'a'}}");
    assertThat(tuple(ONE, TWO, A).reverseArray(YES)).hasToString("array{2: 'a', 1: 2, 0: 1}");
    assertThat(tuple(ONE, TWO).spliceArray(ONE, ONE, A)).hasToString("array{1, 'a'}");
    assertThat(tuple(A, TWO).flipArray()).hasToString("array{a: 0, 2: 1}");
  }

  @Test
  void anOversizedShapeIsAcceptedWhereItsItemsMayFit() {
    ShapeBuilder builder = ShapeBuilder.empty().set(Types.constantString("name"), Types.STRING);
    for (int i = 0; i < 300; i++) {
      builder.set(Types.constantString("key" + i), Types.INT);
    }
    Type huge = builder.build();
    assertThat(Types.array(Types.STRING, Types.INT).accepts(huge, true).yes()).isTrue();
    assertThat(Types.array(Types.STRING, Types.BOOL).accepts(huge, true).no()).isTrue();
  }

  @Test
  void aHugeShapeBecomesAnOversizedList() {
    ShapeBuilder builder = ShapeBuilder.empty();
    for (int i = 0; i < 300; i++) {
      builder.set(null, constantInt(i));
    }
    assertThat(builder.build()).hasToString("non-empty-list<int>&oversized-array");
  }

  @Test
  void nestingStopsGrowing() {
    Type nested = INT;
    for (int i = 0; i < 200; i++) {
      nested = tuple(nested, nested);
    }
    assertThat(nested.toString().length()).isLessThan(1_000_000);
  }

  @Test
  void anIterableSplitsIntoArraysAndTraversables() {
    assertThat(intersect(Types.iterable(INT, STRING), ARRAY)).hasToString("array<int, string>");
    assertThat(Types.iterable(Types.EXPLICIT_MIXED, STRING)).hasToString("iterable<string>");
    assertThat(remove(Types.iterable(INT, STRING), ARRAY)).hasToString("Traversable<int, string>");
  }
}
