package dev.howdah.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.types.internal.rewriting.Widening;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private static final Type ONE = Types.constantInt(1);

  private static void check(Type type, String expected) {
    assertThat(type.describe(Verbosity.PRECISE)).isEqualTo(expected);
  }

  private static Type text(String value) {
    return Types.constantString(value);
  }

  private static Type number(long value) {
    return Types.constantInt(value);
  }

  @Test
  void foldsAsPhpDoes() {
    check(Operators.plus(text("1.5"), ONE), "2.5");
    assertThat(Operators.plus(number(Long.MAX_VALUE), ONE).floatValue()).isEqualTo(0x1p63);
    assertThat(Operators.divide(number(Long.MIN_VALUE), number(-1)).floatValue()).isEqualTo(0x1p63);
    check(Operators.divide(number(6), number(3)), "2");
    check(Operators.modulo(number(-7), number(3)), "-1");
    check(Operators.power(number(2), number(62)), "4611686018427387904");
    check(Operators.power(number(2), number(-1)), "0.5");
    check(Operators.shiftLeft(ONE, number(64)), "0");
    check(Operators.bitwiseXor(text("ab"), text("   ")), "'AB'");
    check(Operators.spaceship(text("10"), text("9"), 80400), "1");
  }

  @Test
  void rejectsInvalidOperands() {
    check(Operators.divide(Types.INT, number(0)), "*ERROR*");
    check(Operators.plus(Types.ARRAY, ONE), "*ERROR*");
    check(Operators.multiply(Types.STRING, ONE), "*ERROR*");
    check(Operators.shiftRight(ONE, number(-1)), "*ERROR*");
    check(Operators.concat(Types.ARRAY, Types.STRING), "*ERROR*");
  }

  @Test
  void computesRanges() {
    check(Operators.plus(Types.NON_NEGATIVE_INT, ONE), "int<1, max>");
    check(Operators.multiply(Types.intRange(-2, 3), Types.intRange(-5, 4)), "int<-15, 12>");
    check(Operators.divide(Types.intRange(10, 20), number(-5)), "float|int<-4, -2>");
    check(Operators.modulo(Types.INT, number(-3)), "int<-2, 2>");
    check(Operators.negate(Types.POSITIVE_INT), "int<min, -1>");
    check(Operators.minus(Types.MIXED, ONE), "(float|int)");
  }

  @Test
  void refinesConcatenations() {
    check(Operators.concat(text("a"), Types.BOOL), "'a'|'a1'");
    check(Operators.concat(Types.STRING, text("0")), "non-empty-string");
    check(Operators.concat(Types.NON_EMPTY_STRING, text("0")), "non-falsy-string");
  }

  @Test
  void stepsStringsAndNull() {
    check(Operators.increment(text("Az")), "'Ba'");
    check(Operators.increment(text("zz")), "'aaa'");
    check(Operators.increment(Types.NULL), "1");
    check(Operators.decrement(Types.NULL), "null");
  }

  @Test
  void comparesIdentity() {
    check(Operators.identical(ONE, ONE), "true");
    check(Operators.identical(ONE, Types.FLOAT), "false");
    check(Operators.identical(Types.BOOL, Types.BOOL), "bool");
    check(
        Operators.identical(Types.constantFloat(Double.NaN), Types.constantFloat(Double.NaN)),
        "false");
  }

  @Test
  void widensGrowingValuesToAFixedPoint() {
    check(settle(number(0), Operators::increment), "int<0, max>");
    check(
        settle(Types.EMPTY_ARRAY, list -> list.setOffsetValueType(null, Types.INT, true)),
        "list<int>");
    assertThat(settle(text("a"), value -> Operators.concat(value, text("b"))).isNonFalsyString())
        .isEqualTo(Trinary.YES);
    assertThat(
            settle(
                    Types.EMPTY_ARRAY,
                    inner -> ShapeBuilder.empty().set(text("next"), inner).build())
                .isArray())
        .isEqualTo(Trinary.YES);
    assertThat(settle(Types.list(Types.INT), Types::list).isList()).isEqualTo(Trinary.YES);
  }

  private static Type settle(Type start, UnaryOperator<Type> body) {
    Type current = start;
    for (int pass = 0; pass < 16; pass++) {
      Type next = Widening.of(current, Types.union(current, body.apply(current)));
      if (next.equals(current)) {
        return current;
      }
      current = next;
    }
    throw new AssertionError("Still changing: " + current);
  }
}
