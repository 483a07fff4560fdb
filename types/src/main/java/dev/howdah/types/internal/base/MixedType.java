package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.EXPLICIT_MIXED;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FALSY;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.NON_FALSY_STRING;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.NUMBER;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.array;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any value, less an optional subtracted type. The error type is a marked form of it. */
public final class MixedType extends OpenType implements Compound {
  /** Where a {@code mixed} comes from. */
  public enum Origin {
    IMPLICIT,
    EXPLICIT,
    FAILURE
  }

  private final Origin origin;
  private final @Nullable Type subtracted;

  public MixedType(Origin origin, @Nullable Type subtracted) {
    this.origin = origin;
    this.subtracted = subtracted;
  }

  private boolean excludes(Type kind) {
    return subtracted != null && subtracted.isSuperTypeOf(kind).yes();
  }

  @Override
  public boolean overlaps(Type kind) {
    return !excludes(kind);
  }

  @Override
  public Type unknown() {
    return origin == Origin.EXPLICIT ? EXPLICIT_MIXED : origin == Origin.FAILURE ? this : MIXED;
  }

  @Override
  public Verdict contains(BaseType other) {
    if (subtracted == null) {
      return Verdict.YES;
    }
    if (other instanceof MixedType mixed) {
      return mixed.excludes(subtracted) ? Verdict.YES : Verdict.MAYBE;
    }
    if (other instanceof Compound compound) {
      return compound.isSubTypeOf(this);
    }
    Trinary answer = Exclusions.clearOf(subtracted, other);
    return answer.no()
        ? Verdict.NO.because(() -> "Type " + subtracted + " was ruled out earlier.")
        : Verdict.of(answer);
  }

  @Override
  public Verdict covers(BaseType other) {
    return contains(other);
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return Verdict.YES;
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    return excludes(other) ? Verdict.NO : Verdict.MAYBE;
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    return Verdict.of(other.isNever() || !excludes(other));
  }

  @Override
  public Type without(BaseType other) {
    if (isError() || subtracted == null) {
      return isError() ? this : withSubtraction(other);
    }
    // Uniting an array with a member that it already covers would respell it.
    Type fresh =
        isPlainUnion(other)
            ? other.mapParts(member -> excludes(member) ? Types.NEVER : member)
            : other;
    return withSubtraction(union(subtracted, fresh));
  }

  @Override
  public Type withSubtraction(@Nullable Type type) {
    return new MixedType(origin, type);
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return subtracted;
  }

  @Override
  public boolean isMixed() {
    return true;
  }

  @Override
  public boolean isExplicitMixed() {
    return origin == Origin.EXPLICIT;
  }

  @Override
  public boolean isError() {
    return origin == Origin.FAILURE;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return isIterable();
  }

  @Override
  public Trinary isOffsetAccessible() {
    return excludes(STRING) && excludes(ARRAY) && excludes(OBJECT) ? NO : MAYBE;
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return excludes(OBJECT) ? YES : MAYBE;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return isOffsetAccessible();
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return unknown();
  }

  @Override
  public Type unsetOffset(Type offset) {
    return subtracted == null || subtracted.isSuperTypeOf(EMPTY_ARRAY).no()
        ? this
        : withoutSubtraction();
  }

  @Override
  public Type getKeysArray() {
    return isArray().no() ? ERROR : Types.list(Types.union(Types.INT, Types.STRING));
  }

  @Override
  public Type deriveFromArray(Function<ArrayOperations, Type> operation) {
    return isArray().no() ? ERROR : operation.apply(array(MIXED, unknown()));
  }

  @Override
  public Trinary worksAsObject(Function<Type, Trinary> question) {
    return YES;
  }

  @Override
  public Trinary offersMember(Function<Type, Trinary> question) {
    return YES;
  }

  @Override
  public Type getTemplateType(String ancestorClass, String templateName) {
    return MIXED;
  }

  @Override
  public Type getClassStringObjectType() {
    return isClassString().no() ? ERROR : OBJECT;
  }

  @Override
  public Type getObjectTypeOrClassStringObjectType() {
    return isClassString().no() && isObject().no() ? ERROR : OBJECT;
  }

  @Override
  public Type toBoolean() {
    return excludes(FALSY) ? TRUE : BOOL;
  }

  @Override
  public Type toNumber() {
    return NUMBER;
  }

  @Override
  public Type toFloat() {
    return FLOAT;
  }

  @Override
  public Type toArray() {
    return array(unknown(), unknown());
  }

  @Override
  public Type toArrayKey() {
    return ARRAY_KEY;
  }

  @Override
  public Type toInteger() {
    boolean neverZero = excludes(FALSY) && excludes(STRING) && excludes(FLOAT);
    return neverZero ? remove(INT, constantInt(0)) : INT;
  }

  @Override
  public Type toStringType() {
    if (!excludes(NULL) || !excludes(FALSE) || !excludes(constantString(""))) {
      return STRING;
    }
    boolean neverZero =
        excludes(constantInt(0)) && excludes(constantFloat(0)) && excludes(constantString("0"));
    return neverZero ? NON_FALSY_STRING : NON_EMPTY_STRING;
  }

  @Override
  public String print(Style style) {
    return isError() && style == Style.PRECISE
        ? "*ERROR*"
        : "mixed" + style.subtraction(subtracted);
  }

  @Override
  public int computeHash() {
    return 101 + origin.name().hashCode() + 31 * Objects.hashCode(subtracted);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof MixedType that
        && origin == that.origin
        && Objects.equals(subtracted, that.subtracted);
  }
}
