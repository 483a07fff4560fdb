package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.bool;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** What constant and general strings have in common: refinements, and offsets that are bytes. */
abstract class TextType extends ScalarType {
  /** Whether the values have one of the refinements that {@link StringType} lists. */
  abstract Trinary has(int refinement);

  @Override
  public Trinary isString() {
    return YES;
  }

  @Override
  public Trinary isNumericString() {
    return has(StringType.NUMERIC);
  }

  @Override
  public Trinary isNonEmptyString() {
    return has(StringType.NON_EMPTY);
  }

  @Override
  public Trinary isNonFalsyString() {
    return has(StringType.NON_FALSY);
  }

  @Override
  public Trinary isLiteralString() {
    return has(StringType.LITERAL);
  }

  @Override
  public Trinary isLowercaseString() {
    return has(StringType.LOWERCASE);
  }

  @Override
  public Trinary isUppercaseString() {
    return has(StringType.UPPERCASE);
  }

  @Override
  public Trinary isClassString() {
    return has(StringType.CLASS_NAME);
  }

  @Override
  public Trinary isOffsetAccessible() {
    return YES;
  }

  @Override
  public Trinary canAccessConstants() {
    return isClassString();
  }

  @Override
  public Type toBoolean() {
    return bool(isNonFalsyString());
  }

  @Override
  public Type toStringType() {
    return this;
  }

  @Override
  public Type getObjectTypeOrClassStringObjectType() {
    return getClassStringObjectType();
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    if (offset == null
        || value.toStringType().isError()
        || !(offset.isInteger().yes() || offset.isMixed())) {
      return ERROR;
    }
    return NON_EMPTY_STRING;
  }
}
