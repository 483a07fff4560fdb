package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.CLASS_STRING;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.LITERAL_STRING;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Symbols;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.Literals;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.callable.CallableArrays;
import dev.howdah.types.internal.support.NumericStrings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One string. The symbols, which equality ignores, let it tell what it names. */
public final class ConstantStringType extends TextType {
  private final String value;
  private final @Nullable Symbols symbols;
  private final boolean className;

  /** The symbols of the first constant string in the type that has any. */
  public static @Nullable Symbols symbolsOf(Type type) {
    for (Type member : type.unionMembers()) {
      if (member instanceof ConstantStringType constant && constant.symbols != null) {
        return constant.symbols;
      }
    }
    return null;
  }

  public static Type of(String value, @Nullable Symbols symbols) {
    return new ConstantStringType(value, symbols, false);
  }

  /** The value of {@code Foo::class}, which is a class string whether or not the class exists. */
  public static Type ofClassName(ClassHandle handle) {
    return new ConstantStringType(handle.name(), handle.symbols(), true);
  }

  private ConstantStringType(String value, @Nullable Symbols symbols, boolean className) {
    this.value = value;
    this.symbols = symbols;
    this.className = className;
  }

  String value() {
    return value;
  }

  @Override
  Trinary has(int refinement) {
    return switch (refinement) {
      case StringType.NON_EMPTY -> Trinary.of(!value.isEmpty());
      case StringType.NON_FALSY -> Trinary.of(!value.isEmpty() && !value.equals("0"));
      case StringType.NUMERIC -> Trinary.of(PhpStrings.isNumeric(value));
      case StringType.LOWERCASE -> Trinary.of(PhpStrings.toLowerCase(value).equals(value));
      case StringType.UPPERCASE -> Trinary.of(PhpStrings.toUpperCase(value).equals(value));
      case StringType.CLASS_NAME -> namesClass();
      default -> YES;
    };
  }

  private Trinary namesClass() {
    if (className || !Literals.isName(value)) {
      return Trinary.of(className);
    }
    return symbols == null
        ? MAYBE
        : Trinary.of(symbols.classHandle(unqualified(value)).resolve() != null);
  }

  private static String unqualified(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (other instanceof StringType general) {
      return general.covers(this).and(Verdict.MAYBE);
    }
    return Verdict.of(equals(other));
  }

  @Override
  public boolean isUnit() {
    return true;
  }

  @Override
  public String stringValue() {
    return value;
  }

  @Override
  public List<String> getConstantStrings() {
    return List.of(value);
  }

  @Override
  public Type getClassStringObjectType() {
    if (!Literals.isName(value)) {
      return ERROR;
    }
    return symbols == null ? OBJECT : Types.object(symbols.classHandle(unqualified(value)));
  }

  @Override
  public Trinary hasConstant(String name) {
    return isClassString().no() ? NO : getClassStringObjectType().hasConstant(name);
  }

  @Override
  public Trinary isCallable() {
    int colons = value.indexOf("::");
    if (colons > 0) {
      return CallableArrays.isCallable(part(0, colons), part(colons + 2, value.length()));
    }
    if (!Literals.isName(value)) {
      return NO;
    }
    return symbols == null
        ? MAYBE
        : Trinary.of(!symbols.functionSignatures(unqualified(value)).isEmpty());
  }

  @Override
  public List<Signature> getCallSignatures() {
    int colons = value.indexOf("::");
    if (colons > 0) {
      return CallableArrays.signatures(part(0, colons), part(colons + 2, value.length()));
    }
    if (!Literals.isName(value)) {
      return List.of();
    }
    return symbols == null
        ? List.of(Signature.UNKNOWN)
        : symbols.functionSignatures(unqualified(value));
  }

  @Override
  public boolean namesHiddenMethod() {
    int colons = value.indexOf("::");
    return colons > 0
        && CallableArrays.namesHiddenMethod(part(0, colons), part(colons + 2, value.length()));
  }

  private Type part(int from, int to) {
    return of(value.substring(from, to), symbols);
  }

  private Type validOffsets() {
    int length = PhpStrings.length(value);
    return intRange(-length, length - 1L);
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return offset.isInteger().yes()
        ? validOffsets().isSuperTypeOf(offset).answer()
        : offset.isInteger();
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    if (!offset.isInteger().yes()) {
      return STRING.getOffsetValueType(offset);
    }
    Type valid = intersect(validOffsets(), offset);
    if (valid.isNever()) {
      return ERROR;
    }
    byte[] bytes = PhpStrings.toBytes(value);
    List<Type> found = new ArrayList<>();
    for (Type index : valid.getFiniteTypes()) {
      found.add(
          constantString(
              PhpStrings.fromBytes(
                  new byte[] {bytes[Math.floorMod(index.intMin(), bytes.length)]})));
    }
    // An offset past either end reads as the empty string.
    Type outside = validOffsets().isSuperTypeOf(offset).yes() ? Types.NEVER : constantString("");
    return found.isEmpty() ? NON_EMPTY_STRING : union(union(found), outside);
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type written, boolean unionValues) {
    Long index = offset == null ? null : offset.intValue();
    String text = written.toStringType().stringValue();
    if (index == null || text == null) {
      return super.setOffsetValueType(offset, written, unionValues);
    }
    byte[] bytes = PhpStrings.toBytes(value);
    if (index < -bytes.length || PhpStrings.length(text) != 1) {
      return ERROR;
    }
    if (index >= bytes.length + Limits.SHAPE_KEYS) {
      return NON_EMPTY_STRING;
    }
    int at = (int) (index < 0 ? index + bytes.length : index);
    byte[] changed = Arrays.copyOf(bytes, Math.max(bytes.length, at + 1));
    Arrays.fill(changed, bytes.length, changed.length, (byte) ' ');
    changed[at] = PhpStrings.toBytes(text)[0];
    return of(PhpStrings.fromBytes(changed), symbols);
  }

  @Override
  public Type toNumber() {
    Number number = PhpStrings.parseNumeric(value);
    return number == null
        ? ERROR
        : number instanceof Long
            ? constantInt(number.longValue())
            : constantFloat(number.doubleValue());
  }

  @Override
  public Type toInteger() {
    return constantInt(NumericStrings.leadingNumber(value).longValue());
  }

  @Override
  public Type toFloat() {
    return constantFloat(NumericStrings.leadingNumber(value).doubleValue());
  }

  @Override
  public Type toArrayKey() {
    Long key = PhpStrings.asIntegerKey(value);
    return key == null ? this : constantInt(key);
  }

  @Override
  public Type generalize(Precision precision) {
    if (precision != Precision.MORE_SPECIFIC) {
      return STRING;
    }
    if (className || value.isEmpty()) {
      return className ? CLASS_STRING : LITERAL_STRING;
    }
    int refinements = 0;
    for (int refinement = 1; refinement < StringType.CLASS_NAME; refinement <<= 1) {
      refinements |= has(refinement).yes() ? refinement : 0;
    }
    return StringType.of(refinements);
  }

  @Override
  public String print(Style style) {
    if (style == Style.TYPE_ONLY) {
      return "string";
    }
    return Literals.quote(style == Style.VALUE && !className ? Literals.shorten(value) : value);
  }

  @Override
  public int computeHash() {
    return 157 + value.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return value.equals(other.stringValue());
  }
}
