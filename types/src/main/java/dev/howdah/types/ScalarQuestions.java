package dev.howdah.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about scalar values. Only Howdah implements it. */
public interface ScalarQuestions {
  Trinary isNull();

  Trinary isVoid();

  Trinary isBoolean();

  Trinary isTrue();

  Trinary isFalse();

  Trinary isInteger();

  Trinary isFloat();

  Trinary isString();

  Trinary isScalar();

  Trinary isResource();

  Trinary isNumericString();

  Trinary isNonEmptyString();

  Trinary isNonFalsyString();

  Trinary isLiteralString();

  Trinary isLowercaseString();

  Trinary isUppercaseString();

  Trinary isClassString();

  /** A known scalar, null, enum case or array of such, or a union of them. */
  Trinary isConstantValue();

  Trinary isConstantScalarValue();

  /** The constant scalars and null that make up this type; empty unless all of it is such. */
  List<Type> getConstantScalarTypes();

  /** The values of the constant strings that make up this type; empty unless all of it is such. */
  List<String> getConstantStrings();

  /** The value, when the type is exactly one string. */
  @Nullable String stringValue();

  /** The value, when the type is exactly one integer. */
  @Nullable Long intValue();

  /** The value, when the type is exactly one float. */
  @Nullable Double floatValue();

  /** The least value of an integer type; {@link Long#MIN_VALUE} when there is no such bound. */
  long intMin();

  /** The greatest value of an integer type; {@link Long#MAX_VALUE} when there is no such bound. */
  long intMax();

  /** Every value as a type of its own, when they are few; otherwise empty. */
  List<Type> getFiniteTypes();
}
