package dev.howdah.internal.knowledge.filter;

import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** One filter with its flags and options, applied to types. */
final class ValueFilter {
  private static final int VALIDATE_INT = 257;
  private static final int VALIDATE_BOOL = 258;
  private static final int VALIDATE_FLOAT = 259;
  private static final int VALIDATE_REGEXP = 272;
  private static final int VALIDATE_URL = 273;
  private static final int VALIDATE_EMAIL = 274;
  private static final int VALIDATE_IP = 275;
  private static final int VALIDATE_MAC = 276;
  private static final int VALIDATE_DOMAIN = 277;
  private static final int FIRST_SANITIZER = 513;
  private static final int UNSAFE_RAW = 516;
  private static final int LAST_SANITIZER = 523;

  private static final long ALLOW_OCTAL = 1;
  private static final long ALLOW_HEX = 2;
  private static final long STRIP_LOW = 4;
  private static final long STRIP_HIGH = 8;
  private static final long STRIP_BACKTICK = 512;
  private static final long REQUIRE_ARRAY = 1 << 24;
  private static final long FORCE_ARRAY = 1 << 26;
  private static final long NULL_ON_FAILURE = 1 << 27;
  private static final long THROW_ON_FAILURE = 1 << 28;

  static final Type DEFAULT = Types.constantInt(UNSAFE_RAW);
  static final Type NO_FLAGS = Types.constantInt(0);

  private final int id;
  private final Type settings;

  /** The settings are flags, or an array of {@code flags} and {@code options}. */
  ValueFilter(Type filter, Type settings) {
    Long known = filter.intValue();
    this.id = known == null ? 0 : known.intValue();
    this.settings = settings;
  }

  /** Whether the type may be one of the {@code INPUT_*} constants. */
  static boolean isSource(Type type) {
    return !Types.union(Types.intRange(0, 2), Types.intRange(4, 5)).isSuperTypeOf(type).no();
  }

  Trinary throwsOnFailure() {
    return has(THROW_ON_FAILURE);
  }

  Type whenMissing() {
    return Results.either(has(NULL_ON_FAILURE), Types.FALSE, Types.NULL);
  }

  Type apply(Type input) {
    if (id == 0 || (!settings.isArray().no() && !settings.isConstantArray().yes())) {
      return Types.MIXED;
    }
    boolean requiresArray = has(REQUIRE_ARRAY).yes();
    if (!requiresArray && !has(FORCE_ARRAY).yes()) {
      return scalar(input);
    }
    if (input.isArray().yes()) {
      return Types.array(input.getIterableKeyType(), scalar(input.getIterableValueType()));
    }
    if (requiresArray && input.isArray().no()) {
      return failure();
    }
    return Types.union(
        Types.array(Types.MIXED, scalar(input)), requiresArray ? failure() : Types.NEVER);
  }

  private Type scalar(Type input) {
    if (input.isScalar().or(input.isNull()).no() && !input.hasMethod("__toString").yes()) {
      return failure();
    }
    Type exact = exact(input);
    Type passed = exact != null ? exact : general(input);
    Type inRange = id == VALIDATE_INT ? Types.intersect(passed, allowedIntegers()) : passed;
    boolean unknownBound =
        (id == VALIDATE_INT || id == VALIDATE_FLOAT)
            && (isUnchecked("min_range") || isUnchecked("max_range"));
    return exact == null || unknownBound || !inRange.equals(passed)
        ? Types.union(inRange, failure())
        : passed;
  }

  /** The result where the input's type decides it, ranges aside; otherwise null. */
  private @Nullable Type exact(Type input) {
    boolean blank = input.isNull().or(input.isFalse()).yes();
    return switch (id) {
      case VALIDATE_BOOL -> input.isBoolean().yes() ? input : blank ? failure() : null;
      case VALIDATE_FLOAT ->
          blank
              ? failure()
              : input.isFloat().or(input.isInteger()).or(input.isTrue()).yes()
                  ? input.toFloat()
                  : null;
      case VALIDATE_INT ->
          input.isInteger().yes()
              ? input
              : input.isConstantScalarValue().yes() && !input.isUnion()
                  ? KnownStrings.map(input.toStringType(), this::integer)
                  : null;
      case UNSAFE_RAW ->
          input.isScalar().or(input.isNull()).yes() && (input.isString().no() || !strips())
              ? input.toStringType()
              : null;
      default -> null;
    };
  }

  private @Nullable Type integer(String text) {
    String digits = text.trim();
    if (digits.length() > 1 && digits.charAt(0) == '0') {
      return prefixed(digits);
    }
    boolean signed = digits.equals("-0") || (digits.startsWith("+") && !digits.startsWith("+-"));
    Long value = PhpStrings.asIntegerKey(signed ? digits.substring(1) : digits);
    return value == null ? failure() : Types.constantInt(value);
  }

  /** A leading zero starts a hexadecimal or an octal number, each of which a flag must allow. */
  private @Nullable Type prefixed(String digits) {
    boolean hex = digits.charAt(1) == 'x' || digits.charAt(1) == 'X';
    Trinary allowed = has(hex ? ALLOW_HEX : ALLOW_OCTAL);
    if (!allowed.yes()) {
      return allowed.no() ? failure() : null;
    }
    return inRadix(digits.substring(hex || digits.charAt(1) == 'o' ? 2 : 1), hex ? 16 : 8);
  }

  private Type inRadix(String digits, int radix) {
    try {
      return digits.startsWith("+")
          ? failure()
          : Types.constantInt(Long.parseUnsignedLong(digits, radix));
    } catch (NumberFormatException malformed) {
      return failure();
    }
  }

  private Type general(Type input) {
    return switch (id) {
      case VALIDATE_BOOL -> Types.BOOL;
      case VALIDATE_INT -> Types.INT;
      case VALIDATE_FLOAT -> Types.FLOAT;
      case VALIDATE_URL, VALIDATE_EMAIL, VALIDATE_IP, VALIDATE_MAC -> Types.NON_FALSY_STRING;
      case VALIDATE_REGEXP, VALIDATE_DOMAIN -> new RefinedString().filledLike(input).build();
      default -> id >= FIRST_SANITIZER && id <= LAST_SANITIZER ? Types.STRING : Types.MIXED;
    };
  }

  private boolean strips() {
    return !has(STRIP_LOW).or(has(STRIP_HIGH)).or(has(STRIP_BACKTICK)).no();
  }

  private Type allowedIntegers() {
    Type min = option("min_range");
    Type max = option("max_range");
    return Types.union(
        Types.intRange(
            min == null ? Long.MIN_VALUE : min.toInteger().intMin(),
            max == null ? Long.MAX_VALUE : max.toInteger().intMax()),
        failure());
  }

  private boolean isUnchecked(String bound) {
    Type value = option(bound);
    return value != null && (id == VALIDATE_FLOAT || value.toInteger().intValue() == null);
  }

  private Type failure() {
    Type fallback = option("default");
    return throwsOnFailure().yes()
        ? Types.NEVER
        : fallback != null
            ? fallback
            : Results.either(has(NULL_ON_FAILURE), Types.NULL, Types.FALSE);
  }

  private Trinary has(long flag) {
    Type flags = settings.isArray().yes() ? item(settings, "flags") : settings;
    return flags == null ? Trinary.NO : Flags.has(flags, flag);
  }

  private @Nullable Type option(String name) {
    Type options = item(settings, "options");
    return options == null ? null : item(options, name);
  }

  private static @Nullable Type item(Type array, String name) {
    Type key = Types.constantString(name);
    return !array.isArray().yes() || array.hasOffsetValueType(key).no()
        ? null
        : array.getOffsetValueType(key);
  }
}
