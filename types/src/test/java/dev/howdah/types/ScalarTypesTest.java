package dev.howdah.types;

import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.CALLABLE;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FALSY;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.ITERABLE;
import static dev.howdah.types.Types.LOWERCASE_STRING;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.NON_FALSY_STRING;
import static dev.howdah.types.Types.NULL;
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

import org.junit.jupiter.api.Test;

class ScalarTypesTest {
  private static final int PHP_7 = 70400;
  private static final int PHP_8 = 80300;

  @Test
  void unionsPrintInAFixedOrder() {
    assertThat(union(NULL, FALSE, STRING, constantInt(2), ARRAY, constantFloat(1)))
        .hasToString("1.0|2|array|string|false|null");
    assertThat(FALSY).hasToString("0|0.0|''|'0'|array{}|false|null");
    assertThat(union(constantInt(1), constantString("a"), TRUE).describe(Verbosity.TYPE_ONLY))
        .isEqualTo("int|string|true");
    assertThat(union(intersect(LOWERCASE_STRING, NON_FALSY_STRING), NULL))
        .hasToString("(lowercase-string&non-falsy-string)|null");
  }

  @Test
  void rangesSwallowAdjacentConstants() {
    assertThat(union(constantInt(1), constantInt(2))).hasToString("1|2");
    assertThat(
            union(constantInt(1), constantInt(2), intRange(3, 5), constantInt(6), constantInt(8)))
        .hasToString("8|int<1, 6>");
    assertThat(remove(INT, constantInt(0))).hasToString("int<min, -1>|int<1, max>");
    assertThat(union(remove(INT, constantInt(0)), constantInt(0))).isEqualTo(INT);
  }

  @Test
  void stringsGainAndLoseRefinements() {
    assertThat(Types.removeFalsy(STRING)).isEqualTo(NON_FALSY_STRING);
    assertThat(Types.removeTruthy(STRING)).hasToString("''|'0'");
    assertThat(union(NON_FALSY_STRING, constantString("0"))).isEqualTo(NON_EMPTY_STRING);
    assertThat(union(NON_EMPTY_STRING, constantString(""))).isEqualTo(STRING);
    assertThat(intersect(STRING, CALLABLE)).hasToString("callable-string");
    assertThat(INT.toStringType()).hasToString("lowercase-string&numeric-string&uppercase-string");
  }

  @Test
  void mixedRemembersWhatWasRemoved() {
    Type truthy = Types.removeFalsy(MIXED);
    assertThat(truthy).hasToString("mixed~(0|0.0|''|'0'|array{}|false|null)");
    assertThat(union(truthy, FALSY)).isEqualTo(MIXED);
    assertThat(union(truthy, STRING)).hasToString("mixed~(0|0.0|array{}|false|null)");
    assertThat(intersect(truthy, ARRAY)).hasToString("non-empty-array");
  }

  @Test
  void benevolenceLastsWhileTheMembersDo() {
    assertThat(INT.accepts(ARRAY_KEY, true).yes()).isTrue();
    assertThat(INT.accepts(union(INT, STRING), true).maybe()).isTrue();
    assertThat(union(ARRAY_KEY, constantInt(1))).hasToString("(int|string)");
    assertThat(union(ARRAY_KEY, NULL)).hasToString("int|string|null");
  }

  @Test
  void floatsAcceptIntegers() {
    assertThat(FLOAT.accepts(INT, true).yes()).isTrue();
    assertThat(FLOAT.isSuperTypeOf(INT).no()).isTrue();
    assertThat(INT.accepts(FLOAT, false).no()).isTrue();
  }

  @Test
  void constantsPrintAsSource() {
    assertThat(constantString("a\nb")).hasToString("\"a\\nb\"");
    assertThat(constantString("it's")).hasToString("'it\\'s'");
    assertThat(constantString("one two three four five six").describe(Verbosity.VALUE))
        .isEqualTo("'one two three four…'");
    assertThat(constantFloat(1e25)).hasToString("1.0E+25");
    assertThat(constantFloat(0.1 + 0.2)).hasToString("0.3");
  }

  @Test
  void constantsConvertAsInPhp() {
    assertThat(constantString("12").toArrayKey()).hasToString("12");
    assertThat(constantString("012").toArrayKey()).hasToString("'012'");
    assertThat(constantString(" 1e2 ").toNumber()).hasToString("100.0");
    assertThat(constantString("7 days").toInteger()).hasToString("7");
    assertThat(constantString("7 days").toNumber().isError()).isTrue();
    assertThat(constantString("é").hasOffsetValueType(constantInt(1)).yes()).isTrue();
  }

  @Test
  void comparisonsFollowThePhpVersion() {
    assertThat(Operators.equal(constantInt(0), constantString("a"), PHP_7)).isEqualTo(TRUE);
    assertThat(Operators.equal(constantInt(0), constantString("a"), PHP_8)).isEqualTo(FALSE);
    assertThat(Operators.equal(NULL, constantString("0"), PHP_8)).isEqualTo(FALSE);
    assertThat(Operators.smaller(intRange(1, 3), constantInt(4), PHP_8).isTrue().yes()).isTrue();
    assertThat(Operators.smaller(intRange(1, 3), constantInt(3), PHP_8).isTrue().maybe()).isTrue();
    assertThat(intersect(union(INT, NULL), Operators.valuesAbove(constantInt(0))))
        .isEqualTo(POSITIVE_INT);
  }

  @Test
  void verbosityRisesWithWhatTheDeclarationSays() {
    assertThat(Verbosity.recommended(array(INT, STRING), null)).isEqualTo(Verbosity.TYPE_ONLY);
    assertThat(Verbosity.recommended(list(STRING), null)).isEqualTo(Verbosity.VALUE);
    assertThat(Verbosity.recommended(list(LOWERCASE_STRING), null)).isEqualTo(Verbosity.PRECISE);
  }

  @Test
  void phpDocOnlyCountsWhereItRefines() {
    assertThat(Types.declared(union(ARRAY, NULL), list(INT))).hasToString("list<int>|null");
    assertThat(Types.declared(INT, STRING)).isEqualTo(INT);
    assertThat(Types.declared(ITERABLE, array(MIXED, INT))).hasToString("iterable<int>");
  }
}
