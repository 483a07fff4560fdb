package dev.howdah.types;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and combines types. */
public final class Types {
  public static final Type MIXED = pending();
  public static final Type EXPLICIT_MIXED = pending();
  public static final Type STRICT_MIXED = pending();
  public static final Type ERROR = pending();
  public static final Type NEVER = pending();
  public static final Type EXPLICIT_NEVER = pending();
  public static final Type NON_ACCEPTING_NEVER = pending();
  public static final Type VOID = pending();
  public static final Type NULL = pending();
  public static final Type BOOL = pending();
  public static final Type TRUE = pending();
  public static final Type FALSE = pending();
  public static final Type INT = pending();
  public static final Type FLOAT = pending();
  public static final Type STRING = pending();
  public static final Type RESOURCE = pending();
  public static final Type OBJECT = pending();
  public static final Type CALLABLE = pending();
  public static final Type ARRAY = pending();
  public static final Type EMPTY_ARRAY = pending();
  public static final Type ITERABLE = pending();
  public static final Type ARRAY_KEY = pending();
  public static final Type SCALAR = pending();
  public static final Type NUMBER = pending();
  public static final Type CLASS_STRING = pending();
  public static final Type NON_EMPTY_STRING = pending();
  public static final Type NON_FALSY_STRING = pending();
  public static final Type NUMERIC_STRING = pending();
  public static final Type LITERAL_STRING = pending();
  public static final Type LOWERCASE_STRING = pending();
  public static final Type UPPERCASE_STRING = pending();
  public static final Type NON_EMPTY_ARRAY = pending();
  public static final Type LIST = pending();
  public static final Type POSITIVE_INT = pending();
  public static final Type NON_NEGATIVE_INT = pending();
  public static final Type FALSY = pending();
  public static final Type TRUTHY = pending();

  private Types() {}

  private static Type pending() {
    throw new UnsupportedOperationException();
  }

  public static Type bool(boolean value) {
    throw new UnsupportedOperationException();
  }

  public static Type bool(Trinary value) {
    throw new UnsupportedOperationException();
  }

  public static Type constantInt(long value) {
    throw new UnsupportedOperationException();
  }

  public static Type constantFloat(double value) {
    throw new UnsupportedOperationException();
  }

  public static Type constantString(String value) {
    throw new UnsupportedOperationException();
  }

  public static Type constantString(String value, Symbols symbols) {
    throw new UnsupportedOperationException();
  }

  public static Type classNameString(ClassHandle handle) {
    throw new UnsupportedOperationException();
  }

  public static Type intRange(long min, long max) {
    throw new UnsupportedOperationException();
  }

  public static Type classString(Type object) {
    throw new UnsupportedOperationException();
  }

  public static Type array(Type key, Type value) {
    throw new UnsupportedOperationException();
  }

  public static Type list(Type value) {
    throw new UnsupportedOperationException();
  }

  public static Type nonEmpty(Type array) {
    throw new UnsupportedOperationException();
  }

  public static Type iterable(Type key, Type value) {
    throw new UnsupportedOperationException();
  }

  public static Type hasOffset(Type key) {
    throw new UnsupportedOperationException();
  }

  public static Type hasOffsetValue(Type key, Type value) {
    throw new UnsupportedOperationException();
  }

  public static Type hasMethod(String name) {
    throw new UnsupportedOperationException();
  }

  public static Type hasProperty(String name) {
    throw new UnsupportedOperationException();
  }

  public static Type object(ClassHandle handle) {
    throw new UnsupportedOperationException();
  }

  public static Type object(ClassHandle handle, List<Type> arguments) {
    throw new UnsupportedOperationException();
  }

  public static Type object(ClassHandle handle, List<Type> arguments, List<Variance> variances) {
    throw new UnsupportedOperationException();
  }

  public static Type exactObject(Type object) {
    throw new UnsupportedOperationException();
  }

  public static Type staticType(Type object) {
    throw new UnsupportedOperationException();
  }

  public static Type thisType(Type object) {
    throw new UnsupportedOperationException();
  }

  public static Type enumCase(ClassHandle handle, String name) {
    throw new UnsupportedOperationException();
  }

  public static Type objectShape(ArrayShape properties) {
    throw new UnsupportedOperationException();
  }

  public static Type callable(Signature signature) {
    throw new UnsupportedOperationException();
  }

  public static Type closure(Signature signature, Symbols symbols) {
    throw new UnsupportedOperationException();
  }

  public static Type template(
      TemplateOwner owner, String name, Type bound, Variance variance, @Nullable Type defaultType) {
    throw new UnsupportedOperationException();
  }

  public static Type conditional(
      Type subject, Type target, Type ifTrue, Type ifFalse, boolean negated) {
    throw new UnsupportedOperationException();
  }

  public static Type conditionalForParameter(
      String name, Type target, Type ifTrue, Type ifFalse, boolean negated) {
    throw new UnsupportedOperationException();
  }

  public static Type keyOf(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type valueOf(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type offsetAccess(Type type, Type offset) {
    throw new UnsupportedOperationException();
  }

  public static Type newObject(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type templateTypeOf(Type type, Type ancestor, Type name) {
    throw new UnsupportedOperationException();
  }

  public static Type union(Type a, Type b) {
    throw new UnsupportedOperationException();
  }

  public static Type union(Type... types) {
    throw new UnsupportedOperationException();
  }

  public static Type union(Collection<Type> types) {
    throw new UnsupportedOperationException();
  }

  public static Type benevolent(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type strictUnion(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type intersect(Type a, Type b) {
    throw new UnsupportedOperationException();
  }

  public static Type intersect(Type... types) {
    throw new UnsupportedOperationException();
  }

  public static Type intersect(Collection<Type> types) {
    throw new UnsupportedOperationException();
  }

  public static Type remove(Type from, Type what) {
    throw new UnsupportedOperationException();
  }

  public static Type removeNull(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type addNull(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type removeFalsy(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type removeTruthy(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type declared(Type nativeType, @Nullable Type phpDocType) {
    throw new UnsupportedOperationException();
  }

  public static Type oversized(Type array) {
    throw new UnsupportedOperationException();
  }

  public static boolean containsNull(Type type) {
    throw new UnsupportedOperationException();
  }

  public static List<Type> flatten(Type type) {
    throw new UnsupportedOperationException();
  }
}
