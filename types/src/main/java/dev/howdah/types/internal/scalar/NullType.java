package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Style;
import org.jspecify.annotations.Nullable;

/** The one value {@code null}. */
public final class NullType extends ScalarType {
  @Override
  public Verdict covers(BaseType other) {
    return Verdict.of(other instanceof NullType);
  }

  @Override
  public boolean isUnit() {
    return true;
  }

  @Override
  public Trinary isNull() {
    return YES;
  }

  @Override
  public Trinary isScalar() {
    return NO;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return YES;
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return EMPTY_ARRAY.setOffsetValueType(offset, value, unionValues);
  }

  @Override
  public Type unsetOffset(Type offset) {
    return this;
  }

  @Override
  public Type toBoolean() {
    return FALSE;
  }

  @Override
  public Type toNumber() {
    return constantInt(0);
  }

  @Override
  public Type toInteger() {
    return constantInt(0);
  }

  @Override
  public Type toFloat() {
    return constantFloat(0);
  }

  @Override
  public Type toStringType() {
    return constantString("");
  }

  @Override
  public Type toArray() {
    return EMPTY_ARRAY;
  }

  @Override
  public Type toArrayKey() {
    return constantString("");
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return this;
  }

  @Override
  public String print(Style style) {
    return "null";
  }

  @Override
  public int computeHash() {
    return 131;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return true;
  }
}
