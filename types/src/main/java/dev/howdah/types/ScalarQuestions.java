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

  /** Whether it is a boolean, a number or a string; null is not. */
  Trinary isScalar();

  Trinary isResource();

  Trinary isNumericString();

  Trinary isNonEmptyString();

  /** Whether it is a string other than {@code ''} and {@code '0'}. */
  Trinary isNonFalsyString();

  /** Whether it is a string that is made only of text in the source code. */
  Trinary isLiteralString();

  /** Whether it is a string without an upper-case ASCII letter. */
  Trinary isLowercaseString();

  /** Whether it is a string without a lower-case ASCII letter. */
  Trinary isUppercaseString();

  /** Whether it is a string that names a class, interface, trait or enum. */
  Trinary isClassString();

  /** A known scalar, null, enum case or array of such, or a union of them. */
  Trinary isConstantValue();

  /** A known scalar or null, or a union of such; {@code bool} is not one. */
  Trinary isConstantScalarValue();

  /**
   * The constant scalars and null that make up this type, with {@code bool} spelled out; empty
   * unless all of it is such.
   */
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

  /**
   * Every value as a type of its own, as for an enum or a range of about a hundred integers; empty
   * when there are more.
   */
  List<Type> getFiniteTypes();
}
