package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integers from one bound to another: a constant when they meet, and {@code int} at the widest.
 */
public final class IntType extends ScalarType {
  private final long min;
  private final long max;

  public IntType(long min, long max) {
    this.min = min;
    this.max = max;
  }

  private boolean isWhole() {
    return min == Long.MIN_VALUE && max == Long.MAX_VALUE;
  }

  public boolean isRange() {
    return !isUnit() && !isWhole();
  }

  private boolean holdsZero() {
    return min <= 0 && max >= 0;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (!(other instanceof IntType that) || that.max < min || that.min > max) {
      return Verdict.NO;
    }
    return min <= that.min && that.max <= max ? Verdict.YES : Verdict.MAYBE;
  }

  @Override
  public Type without(BaseType other) {
    if (!(other instanceof IntType that)) {
      return this;
    }
    return union(
        that.min > min ? intRange(min, that.min - 1) : NEVER,
        that.max < max ? intRange(that.max + 1, max) : NEVER);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    // Where particular numbers are asked for, just any integer is wrong at every level.
    return isUnit() && other.equals(Types.INT) ? Verdict.NO : covers(other);
  }

  @Override
  public boolean isUnit() {
    return min == max;
  }

  @Override
  public Trinary isInteger() {
    return YES;
  }

  @Override
  public @Nullable Long intValue() {
    return isUnit() ? min : null;
  }

  @Override
  public long intMin() {
    return min;
  }

  @Override
  public long intMax() {
    return max;
  }

  @Override
  public List<Type> getFiniteTypes() {
    long span = max - min;
    if (span < 0 || span > Limits.FINITE_VALUES) {
      return List.of();
    }
    List<Type> values = new ArrayList<>();
    for (long i = 0; i <= span; i++) {
      values.add(constantInt(min + i));
    }
    return values;
  }

  @Override
  public Type toBoolean() {
    return !holdsZero() ? TRUE : isUnit() ? FALSE : BOOL;
  }

  @Override
  public Type toNumber() {
    return this;
  }

  @Override
  public Type toInteger() {
    return this;
  }

  @Override
  public Type toFloat() {
    return isUnit() ? constantFloat((double) min) : FLOAT;
  }

  @Override
  public Type toArrayKey() {
    return this;
  }

  @Override
  public Type toAbsoluteNumber() {
    if (min >= 0) {
      return this;
    }
    if (max == Long.MIN_VALUE) {
      return constantFloat(-(double) max);
    }
    long mirrored = min == Long.MIN_VALUE ? Long.MAX_VALUE : -min;
    return max < 0 ? intRange(-max, mirrored) : intRange(0, Math.max(mirrored, max));
  }

  @Override
  public Type toStringType() {
    List<Type> values = getFiniteTypes();
    if (!values.isEmpty()) {
      return union(Identity.map(values, value -> constantString(Long.toString(value.intMin()))));
    }
    return StringType.of(
        StringType.NUMERIC
            | StringType.LOWERCASE
            | StringType.UPPERCASE
            | (holdsZero() ? 0 : StringType.NON_FALSY));
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return strictTypes ? union(this, toFloat()) : super.toCoercedArgumentType(false);
  }

  @Override
  public Type generalize(Precision precision) {
    return INT;
  }

  @Override
  public String print(Style style) {
    if (isWhole() || (isUnit() && style == Style.TYPE_ONLY)) {
      return "int";
    }
    if (isUnit()) {
      return Long.toString(min);
    }
    return "int<"
        + (min == Long.MIN_VALUE ? "min" : min)
        + ", "
        + (max == Long.MAX_VALUE ? "max" : max)
        + ">";
  }

  @Override
  public int computeHash() {
    return 149 + 8191 * Long.hashCode(min) + 31 * Long.hashCode(max);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return min == other.intMin() && max == other.intMax();
  }
}
