package dev.howdah.types;

import dev.howdah.types.internal.DeclaredTypes;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.HasOffsetType;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.array.ShapeVariants;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.NeverType;
import dev.howdah.types.internal.base.StrictMixedType;
import dev.howdah.types.internal.base.VoidType;
import dev.howdah.types.internal.callable.CallableType;
import dev.howdah.types.internal.compound.Intersections;
import dev.howdah.types.internal.compound.Subtractions;
import dev.howdah.types.internal.compound.UnionBuilder;
import dev.howdah.types.internal.compound.UnionType;
import dev.howdah.types.internal.generic.ConditionalType;
import dev.howdah.types.internal.generic.OperatorType;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.AnyObjectType;
import dev.howdah.types.internal.object.ClosureType;
import dev.howdah.types.internal.object.EnumCaseType;
import dev.howdah.types.internal.object.HasMemberType;
import dev.howdah.types.internal.object.IterableType;
import dev.howdah.types.internal.object.ObjectShapeType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.object.StaticType;
import dev.howdah.types.internal.scalar.BoolType;
import dev.howdah.types.internal.scalar.ConstantStringType;
import dev.howdah.types.internal.scalar.FloatType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.NullType;
import dev.howdah.types.internal.scalar.ResourceType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and combines types. Every result is normalised. */
public final class Types {
  /** The {@code mixed} of a missing type. */
  public static final Type MIXED = new MixedType(MixedType.Origin.IMPLICIT, null);

  /** The {@code mixed} that is written out. */
  public static final Type EXPLICIT_MIXED = new MixedType(MixedType.Origin.EXPLICIT, null);

  /** The {@code mixed} of levels 9 and 10, which supports no operation. */
  public static final Type STRICT_MIXED = new StrictMixedType();

  /** The result of something invalid; it behaves as {@code mixed}. */
  public static final Type ERROR = new MixedType(MixedType.Origin.FAILURE, null);

  /** The type without values, as it is inferred. */
  public static final Type NEVER = new NeverType(NeverType.Origin.INFERRED);

  /** The result of a call that does not return. */
  public static final Type EXPLICIT_NEVER = new NeverType(NeverType.Origin.EXPLICIT);

  /** {@code never} as it is declared, which accepts no value. */
  public static final Type NON_ACCEPTING_NEVER = new NeverType(NeverType.Origin.DECLARED);

  public static final Type VOID = new VoidType();
  public static final Type NULL = new NullType();
  public static final Type BOOL = new BoolType(Trinary.MAYBE);
  public static final Type TRUE = new BoolType(Trinary.YES);
  public static final Type FALSE = new BoolType(Trinary.NO);
  public static final Type INT = new IntType(Long.MIN_VALUE, Long.MAX_VALUE);
  public static final Type POSITIVE_INT = new IntType(1, Long.MAX_VALUE);
  public static final Type NON_NEGATIVE_INT = new IntType(0, Long.MAX_VALUE);
  public static final Type FLOAT = new FloatType(null);
  public static final Type STRING = StringType.of(0);

  /** A {@code string} that accepts a {@code Stringable} object under strict types too. */
  public static final Type STRING_OR_STRINGABLE = StringType.takingStringable();

  public static final Type CLASS_STRING = StringType.of(StringType.CLASS_NAME);
  public static final Type NON_EMPTY_STRING = StringType.of(StringType.NON_EMPTY);
  public static final Type NON_FALSY_STRING = StringType.of(StringType.NON_FALSY);
  public static final Type NUMERIC_STRING = StringType.of(StringType.NUMERIC);
  public static final Type LITERAL_STRING = StringType.of(StringType.LITERAL);
  public static final Type LOWERCASE_STRING = StringType.of(StringType.LOWERCASE);
  public static final Type UPPERCASE_STRING = StringType.of(StringType.UPPERCASE);
  public static final Type RESOURCE = new ResourceType();
  public static final Type OBJECT = new AnyObjectType(null);
  public static final Type CALLABLE = new CallableType(null);

  /** An array of any keys and values, like the bare {@code list} and {@code iterable} below. */
  public static final Type ARRAY = new ArrayType(MIXED, MIXED, 0, List.of());

  public static final Type NON_EMPTY_ARRAY =
      new ArrayType(MIXED, MIXED, ArrayType.FILLED, List.of());
  public static final Type LIST =
      new ArrayType(NON_NEGATIVE_INT, MIXED, ArrayType.SEQUENTIAL, List.of());
  public static final Type EMPTY_ARRAY = ShapeType.empty();
  public static final Type ITERABLE = new IterableType(MIXED, MIXED);

  /** The benevolent {@code (int|string)}. */
  public static final Type ARRAY_KEY = new UnionType(List.of(INT, STRING), true);

  public static final Type SCALAR = new UnionType(List.of(INT, FLOAT, STRING, BOOL), false);

  /** {@code int|float}. */
  public static final Type NUMBER = new UnionType(List.of(INT, FLOAT), false);

  /** The values that convert to false. */
  public static final Type FALSY =
      new UnionType(
          List.of(
              constantInt(0),
              constantFloat(0),
              constantString(""),
              constantString("0"),
              EMPTY_ARRAY,
              FALSE,
              NULL),
          false);

  /** Every value but those of {@link #FALSY}. */
  public static final Type TRUTHY = new MixedType(MixedType.Origin.IMPLICIT, FALSY);

  private Types() {}

  public static Type bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** {@code true}, {@code false}, or {@code bool} for maybe. */
  public static Type bool(Trinary value) {
    return value.maybe() ? BOOL : bool(value.yes());
  }

  public static Type constantInt(long value) {
    return new IntType(value, value);
  }

  public static Type constantFloat(double value) {
    return new FloatType(value);
  }

  /** A string that cannot tell whether it names a class or a function. */
  public static Type constantString(String value) {
    return ConstantStringType.of(value, null);
  }

  /** A string that can tell what it names; equality ignores the symbols. */
  public static Type constantString(String value, Symbols symbols) {
    return ConstantStringType.of(value, symbols);
  }

  /** The value of {@code Foo::class}. */
  public static Type classNameString(ClassHandle handle) {
    return ConstantStringType.ofClassName(handle);
  }

  /**
   * {@link Long#MIN_VALUE} and {@link Long#MAX_VALUE} stand for no bound; an empty range is never.
   */
  public static Type intRange(long min, long max) {
    return min > max ? NEVER : new IntType(min, max);
  }

  /** {@code class-string<object>}. */
  public static Type classString(Type object) {
    return StringType.naming(object);
  }

  /** An array of unknown size; the key is taken as it is, without coercion. */
  public static Type array(Type key, Type value) {
    return ArrayType.of(key, value, 0);
  }

  public static Type list(Type value) {
    return ArrayType.of(NON_NEGATIVE_INT, value, ArrayType.SEQUENTIAL);
  }

  /** The arrays of a type that have an item; never when there are none. */
  public static Type nonEmpty(Type array) {
    return intersect(array, NON_EMPTY_ARRAY);
  }

  public static Type iterable(Type key, Type value) {
    return new IterableType(key, value);
  }

  /** A refinement to intersect with, like the three that follow. */
  public static Type hasOffset(Type key) {
    return new HasOffsetType(key, null);
  }

  public static Type hasOffsetValue(Type key, Type value) {
    return new HasOffsetType(key, value);
  }

  public static Type hasMethod(String name) {
    return HasMemberType.ofMethod(name);
  }

  public static Type hasProperty(String name) {
    return HasMemberType.ofProperty(name);
  }

  /** The instances of a class and of its subclasses, whether or not it exists. */
  public static Type object(ClassHandle handle) {
    return object(handle, List.of());
  }

  public static Type object(ClassHandle handle, List<Type> arguments) {
    return object(handle, arguments, List.of());
  }

  /** A generic object with the call-site variance of each argument. */
  public static Type object(ClassHandle handle, List<Type> arguments, List<Variance> variances) {
    return ObjectType.of(handle, arguments, variances);
  }

  /** The result of {@code new}: known not to be of a subclass, but printed as the plain type. */
  public static Type exactObject(Type object) {
    return ObjectType.exact(object);
  }

  /** The {@code static} of a class; a type that is not one class is returned as it is. */
  public static Type staticType(Type object) {
    return StaticType.of(object, false);
  }

  /** Like {@link #staticType}, for {@code $this}. */
  public static Type thisType(Type object) {
    return StaticType.of(object, true);
  }

  /** One case; whether the enum has it is not checked. */
  public static Type enumCase(ClassHandle handle, String name) {
    return new EnumCaseType(handle, name);
  }

  /** {@code object{...}}, with the keys of a shape from {@link ShapeBuilder} as its properties. */
  public static Type objectShape(ArrayShape properties) {
    return ObjectShapeType.of(properties);
  }

  public static Type callable(Signature signature) {
    return new CallableType(signature);
  }

  public static Type closure(Signature signature, Symbols symbols) {
    return new ClosureType(signature, symbols.classHandle("Closure"));
  }

  /** A template as its callers see it, which is not {@link Template#isArgument an argument}. */
  public static Type template(
      TemplateOwner owner, String name, Type bound, Variance variance, @Nullable Type defaultType) {
    return new TemplateType(owner, name, bound, variance, defaultType, false);
  }

  /** Like the operators that follow, it resolves as soon as its operands hold no template. */
  public static Type conditional(
      Type subject, Type target, Type ifTrue, Type ifFalse, boolean negated) {
    return ConditionalType.of(null, subject, target, ifTrue, ifFalse, negated);
  }

  /** A conditional type on the parameter with this name, without its {@code $}. */
  public static Type conditionalForParameter(
      String name, Type target, Type ifTrue, Type ifFalse, boolean negated) {
    return ConditionalType.of(name, MIXED, target, ifTrue, ifFalse, negated);
  }

  /** {@code key-of<type>}. */
  public static Type keyOf(Type type) {
    return OperatorType.of(OperatorType.Operator.KEY_OF, List.of(type));
  }

  /** {@code value-of<type>}: the items of an iterable, or the values of a backed enum. */
  public static Type valueOf(Type type) {
    return OperatorType.of(OperatorType.Operator.VALUE_OF, List.of(type));
  }

  /** {@code type[offset]}. */
  public static Type offsetAccess(Type type, Type offset) {
    return OperatorType.of(OperatorType.Operator.OFFSET, List.of(type, offset));
  }

  /** {@code new<type>}: the objects that a class string names. */
  public static Type newObject(Type type) {
    return OperatorType.of(OperatorType.Operator.NEW, List.of(type));
  }

  /**
   * {@code template-type<type, ancestor, name>}; the ancestor is an object type or a class string.
   */
  public static Type templateTypeOf(Type type, Type ancestor, Type name) {
    return OperatorType.of(OperatorType.Operator.TEMPLATE_TYPE, List.of(type, ancestor, name));
  }

  /** Returns an operand itself when the result equals it. */
  public static Type union(Type a, Type b) {
    return UnionBuilder.of(a, b);
  }

  public static Type union(Type... types) {
    return UnionBuilder.of(Arrays.asList(types));
  }

  /** Never when there are no types. */
  public static Type union(Collection<Type> types) {
    return UnionBuilder.of(types);
  }

  /**
   * Makes a union acceptable wherever one of its members is; any other type is returned as it is.
   */
  public static Type benevolent(Type type) {
    return UnionType.withBenevolence(type, true);
  }

  /** Undoes {@link #benevolent}. */
  public static Type strictUnion(Type type) {
    return UnionType.withBenevolence(type, false);
  }

  /** The values that both types have; never when there are none. */
  public static Type intersect(Type a, Type b) {
    return Intersections.of(a, b);
  }

  public static Type intersect(Type... types) {
    return intersect(Arrays.asList(types));
  }

  /** {@code mixed} when there are no types. */
  public static Type intersect(Collection<Type> types) {
    Type all = MIXED;
    for (Type type : types) {
      all = intersect(all, type);
    }
    return all;
  }

  /** The values of {@code from} that are not in {@code what}, as far as a type can say so. */
  public static Type remove(Type from, Type what) {
    return Subtractions.of(from, what);
  }

  /** Removes null where it is listed, and so leaves {@code mixed} alone. */
  public static Type removeNull(Type type) {
    return containsNull(type) ? remove(type, NULL) : type;
  }

  public static Type addNull(Type type) {
    return union(type, NULL);
  }

  /** Whether null is a listed member, which it is not of {@code mixed}. */
  public static boolean containsNull(Type type) {
    return type.unionMembers().contains(NULL);
  }

  /** What is left where a value is known to be truthy. */
  public static Type removeFalsy(Type type) {
    return remove(type, FALSY);
  }

  /** What is left where a value is known to be falsy. */
  public static Type removeTruthy(Type type) {
    return intersect(type, FALSY);
  }

  /** The members of a union, with each shape spelled out for the choices of its optional keys. */
  public static List<Type> flatten(Type type) {
    return ShapeVariants.flatten(type);
  }

  /** The PHPDoc type where it refines the native one, and otherwise the native type. */
  public static Type declared(Type nativeType, @Nullable Type phpDocType) {
    return phpDocType == null ? nativeType : DeclaredTypes.decide(nativeType, phpDocType);
  }
}
