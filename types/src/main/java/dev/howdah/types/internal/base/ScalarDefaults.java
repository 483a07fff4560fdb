package dev.howdah.types.internal.base;

import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.CLASS_STRING;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.LITERAL_STRING;
import static dev.howdah.types.Types.LOWERCASE_STRING;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.NON_FALSY_STRING;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.NUMERIC_STRING;
import static dev.howdah.types.Types.RESOURCE;
import static dev.howdah.types.Types.SCALAR;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.UPPERCASE_STRING;
import static dev.howdah.types.Types.VOID;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Routes the questions about scalars, and the conversions, through {@link Lifting}. */
interface ScalarDefaults extends Lifting {
  @Override
  default Trinary isNull() {
    return is(NULL, Type::isNull);
  }

  @Override
  default Trinary isVoid() {
    return is(VOID, Type::isVoid);
  }

  @Override
  default Trinary isBoolean() {
    return is(BOOL, Type::isBoolean);
  }

  @Override
  default Trinary isTrue() {
    return is(TRUE, Type::isTrue);
  }

  @Override
  default Trinary isFalse() {
    return is(FALSE, Type::isFalse);
  }

  @Override
  default Trinary isInteger() {
    return is(INT, Type::isInteger);
  }

  @Override
  default Trinary isFloat() {
    return is(FLOAT, Type::isFloat);
  }

  @Override
  default Trinary isString() {
    return is(STRING, Type::isString);
  }

  @Override
  default Trinary isScalar() {
    return is(SCALAR, Type::isScalar);
  }

  @Override
  default Trinary isResource() {
    return is(RESOURCE, Type::isResource);
  }

  @Override
  default Trinary isNumericString() {
    return is(NUMERIC_STRING, Type::isNumericString);
  }

  @Override
  default Trinary isNonEmptyString() {
    return is(NON_EMPTY_STRING, Type::isNonEmptyString);
  }

  @Override
  default Trinary isNonFalsyString() {
    return is(NON_FALSY_STRING, Type::isNonFalsyString);
  }

  @Override
  default Trinary isLiteralString() {
    return is(LITERAL_STRING, Type::isLiteralString);
  }

  @Override
  default Trinary isLowercaseString() {
    return is(LOWERCASE_STRING, Type::isLowercaseString);
  }

  @Override
  default Trinary isUppercaseString() {
    return is(UPPERCASE_STRING, Type::isUppercaseString);
  }

  @Override
  default Trinary isClassString() {
    return is(CLASS_STRING, Type::isClassString);
  }

  @Override
  default Trinary isConstantValue() {
    return is(NEVER, Type::isConstantValue);
  }

  @Override
  default Trinary isConstantScalarValue() {
    return is(NEVER, Type::isConstantScalarValue);
  }

  @Override
  default List<Type> getConstantScalarTypes() {
    return collect(Type::getConstantScalarTypes);
  }

  @Override
  default List<String> getConstantStrings() {
    return collect(Type::getConstantStrings);
  }

  @Override
  default List<Type> getFiniteTypes() {
    return collect(Type::getFiniteTypes);
  }

  @Override
  default @Nullable String stringValue() {
    return single(Type::stringValue);
  }

  @Override
  default @Nullable Long intValue() {
    return single(Type::intValue);
  }

  @Override
  default @Nullable Double floatValue() {
    return single(Type::floatValue);
  }

  @Override
  default Type toBoolean() {
    return convert(Type::toBoolean);
  }

  @Override
  default Type toNumber() {
    return convert(Type::toNumber);
  }

  @Override
  default Type toAbsoluteNumber() {
    return convert(Type::toAbsoluteNumber);
  }

  @Override
  default Type toInteger() {
    return convert(Type::toInteger);
  }

  @Override
  default Type toFloat() {
    return convert(Type::toFloat);
  }

  @Override
  default Type toStringType() {
    return convert(Type::toStringType);
  }

  @Override
  default Type toArray() {
    return convert(Type::toArray);
  }

  @Override
  default Type toArrayKey() {
    return convert(Type::toArrayKey);
  }

  @Override
  default Type toCoercedArgumentType(boolean strictTypes) {
    return convert(part -> part.toCoercedArgumentType(strictTypes));
  }
}
