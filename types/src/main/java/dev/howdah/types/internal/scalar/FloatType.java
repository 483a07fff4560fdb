package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.bool;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;

import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.support.PhpNumbers;
import org.jspecify.annotations.Nullable;

/** Any float, or one of them. */
public final class FloatType extends ScalarType {
  private final @Nullable Double value;

  public FloatType(@Nullable Double value) {
    this.value = value;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (!(other instanceof FloatType that)) {
      return Verdict.NO;
    }
    if (value == null) {
      return Verdict.YES;
    }
    return that.value == null ? Verdict.MAYBE : Verdict.of(sameAs(that));
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return other instanceof IntType ? covers((BaseType) other.toFloat()) : covers(other);
  }

  @Override
  public boolean isUnit() {
    return value != null;
  }

  @Override
  public Trinary isFloat() {
    return YES;
  }

  @Override
  public @Nullable Double floatValue() {
    return value;
  }

  @Override
  public Type toBoolean() {
    return value == null ? BOOL : bool(value != 0);
  }

  @Override
  public Type toNumber() {
    return this;
  }

  @Override
  public Type toAbsoluteNumber() {
    return value == null ? this : constantFloat(Math.abs(value));
  }

  @Override
  public Type toInteger() {
    return value == null ? INT : constantInt(PhpNumbers.toInt(value));
  }

  @Override
  public Type toFloat() {
    return this;
  }

  @Override
  public Type toArrayKey() {
    return toInteger();
  }

  @Override
  public Type toStringType() {
    if (value != null && value == 0) {
      // The two zeros are one type, since PHP finds them identical.
      return Types.union(constantString("0"), constantString("-0"));
    }
    return value == null
        ? StringType.of(StringType.NUMERIC | StringType.UPPERCASE)
        : constantString(PhpNumbers.toString(value));
  }

  @Override
  public Type generalize(Precision precision) {
    return FLOAT;
  }

  @Override
  public String print(Style style) {
    if (value == null || style == Style.TYPE_ONLY) {
      return "float";
    }
    String text = PhpNumbers.toString(value);
    return Double.isFinite(value) && text.indexOf('.') < 0 ? text + ".0" : text;
  }

  /** The bits with both zeros alike, since PHP finds them identical. */
  private long bits() {
    return value == null ? -1 : Double.doubleToLongBits(value + 0.0);
  }

  @Override
  public int computeHash() {
    return 151 + Long.hashCode(bits());
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof FloatType that && bits() == that.bits();
  }
}
