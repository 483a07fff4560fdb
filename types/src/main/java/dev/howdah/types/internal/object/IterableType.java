package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.array;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ArrayLikeType;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.OpenType;
import dev.howdah.types.internal.base.Style;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** An array or a {@code Traversable}. */
public final class IterableType extends OpenType {
  private final Type key;
  private final Type value;
  private final int depth;

  public IterableType(Type key, Type value) {
    this.key = key;
    this.value = value;
    this.depth = ((BaseType) value).depth() + 1;
  }

  @Override
  public boolean overlaps(Type kind) {
    return !kind.isIterable().no();
  }

  @Override
  public int depth() {
    return depth;
  }

  /** The items of an intersection follow from all its members, so it is not taken apart. */
  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return other.isIntersection() && other.isIterable().yes()
        ? takes(other, strictTypes)
        : super.admits(other, strictTypes);
  }

  @Override
  public Verdict covers(BaseType other) {
    Verdict iterable = Verdict.of(other.isIterable());
    if (!iterable.yes()) {
      return iterable;
    }
    Verdict items =
        value
            .isSuperTypeOf(other.getIterableValueType())
            .and(key.isSuperTypeOf(other.getIterableKeyType()));
    return items.no() && other instanceof ShapeType && !other.isIterableAtLeastOnce().yes()
        ? Verdict.MAYBE
        : items;
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    if (!other.isIterable().yes()) {
      return Verdict.of(other instanceof OpenType && !other.isIterable().no() ? MAYBE : NO);
    }
    return value
        .accepts(other.getIterableValueType(), strictTypes)
        .and(key.accepts(other.getIterableKeyType(), strictTypes));
  }

  /** The half of this type that is an array. */
  public Type arrays() {
    return array(key.isMixed() ? key : intersect(key, union(INT, STRING)), value);
  }

  /** The half that is an object, named through the symbols of a class. */
  Type traversables(ClassHandle any) {
    ClassHandle traversable = any.symbols().classHandle("Traversable");
    return Types.object(traversable, List.of(key, value));
  }

  @Override
  public Type without(BaseType other) {
    if (other instanceof ObjectType object
        && object.isSuperTypeOf(traversables(object.handle())).yes()) {
      return arrays();
    }
    if (other instanceof AnyObjectType && other.getSubtractedType() == null) {
      return arrays();
    }
    return other instanceof ArrayType && other.isSuperTypeOf(arrays()).yes()
        ? new UnnamedTraversable(key, value)
        : this;
  }

  @Override
  public Trinary isIterable() {
    return YES;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return MAYBE;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return key.isSuperTypeOf(offset).answer().and(MAYBE);
  }

  @Override
  public Trinary isCallable() {
    return MAYBE;
  }

  @Override
  public Type getIterableKeyType() {
    return key;
  }

  @Override
  public Type getIterableValueType() {
    return value;
  }

  @Override
  public Type toArray() {
    return array(key, value);
  }

  @Override
  public Type mapValues(UnaryOperator<Type> mapper) {
    return new IterableType(key, mapper.apply(value));
  }

  @Override
  public Type getTemplateType(String ancestorClass, String templateName) {
    return !PhpStrings.toLowerCase(ancestorClass).equals("traversable")
        ? ERROR
        : templateName.equals("TKey") ? key : value;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type mappedKey = mapper.apply(key);
    Type mappedValue = mapper.apply(value);
    return Identity.same(mappedKey, key) && Identity.same(mappedValue, value)
        ? this
        : Types.iterable(mappedKey, mappedValue);
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return super.mapPositioned(position.compose(Variance.COVARIANT), mapper);
  }

  @Override
  public String print(Style style) {
    return "iterable"
        + ArrayLikeType.parameters(
            style, shown(key), shown(key).equals(Types.MIXED) ? shown(value) : value);
  }

  /** Unlike an array, an iterable leaves out {@code mixed} even where it was written. */
  private static Type shown(Type part) {
    return part.equals(Types.EXPLICIT_MIXED) || part.equals(Types.STRICT_MIXED)
        ? Types.MIXED
        : part;
  }

  @Override
  public int computeHash() {
    return 181 + 31 * key.hashCode() + 961 * value.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof IterableType that && key.equals(that.key) && value.equals(that.value);
  }
}
