package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.StrictMixedType;
import dev.howdah.types.internal.base.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An array of unknown keys, with its refinements: non-empty, list, oversized, and offsets that it
 * is known to have.
 */
public final class ArrayType extends ArrayLikeType {
  /** There is one item at least. */
  public static final int FILLED = 1;

  /** The keys count from zero. */
  public static final int SEQUENTIAL = 2;

  /** It was a shape until it grew too large, so it is trusted where a shape is wanted. */
  static final int OVERSIZED = 4;

  private final Type key;
  private final Type value;
  private final int flags;
  private final List<HasOffsetType> offsets;
  private final int depth;

  /** Takes its parts as they are; {@link #of} normalises them. */
  public ArrayType(Type key, Type value, int flags, List<HasOffsetType> offsets) {
    this.key = key;
    this.value = value;
    this.flags = flags;
    this.offsets = offsets;
    this.depth = ((BaseType) value).depth() + 1;
  }

  public static ArrayType of(Type key, Type value, int flags) {
    return of(key, value, flags, List.of());
  }

  public static ArrayType of(Type key, Type value, int flags, List<HasOffsetType> offsets) {
    Type normal = key;
    if ((flags & SEQUENTIAL) != 0) {
      normal = NON_NEGATIVE_INT;
    } else if (key.equals(ARRAY_KEY) || key.isError()) {
      normal = MIXED;
    } else if (key instanceof StrictMixedType) {
      normal = union(INT, STRING);
    }
    return new ArrayType(
        normal, Oversized.bounded(value), offsets.isEmpty() ? flags : flags | FILLED, offsets);
  }

  public int flags() {
    return flags;
  }

  List<HasOffsetType> offsets() {
    return offsets;
  }

  boolean marked(int flag) {
    return (flags & flag) != 0;
  }

  @Nullable HasOffsetType known(Type offset) {
    for (HasOffsetType known : offsets) {
      if (known.key().equals(offset)) {
        return known;
      }
    }
    return null;
  }

  /** A copy of the offsets in which one is added or replaced. */
  static List<HasOffsetType> with(List<HasOffsetType> offsets, HasOffsetType offset) {
    List<HasOffsetType> copy = new ArrayList<>(offsets);
    copy.removeIf(known -> known.key().equals(offset.key()));
    if (copy.size() < Limits.KNOWN_OFFSETS) {
      copy.add(offset);
    }
    return copy;
  }

  /** The same array with one offset added or replaced. */
  ArrayType knowing(HasOffsetType offset) {
    return isUnconstrained() && offset.value() != null
        ? of(MIXED, MIXED, flags, with(offsets, offset))
        : of(key, value, flags, with(offsets, offset));
  }

  /**
   * Whether it is {@code array<mixed>}, however written. PHPStan makes a bare {@code array} of that
   * as soon as it learns of an offset or of being a list, which shows in messages and at level 9.
   */
  boolean isUnconstrained() {
    return takesAnyKey() && value.equals(Types.EXPLICIT_MIXED);
  }

  boolean takesAnyKey() {
    return isOmitted(key) || key.equals(Types.EXPLICIT_MIXED);
  }

  /** The least number of items. */
  long leastSize() {
    long least = Math.max(offsets.size(), marked(FILLED) ? 1 : 0);
    for (int i = 0; marked(SEQUENTIAL) && i < offsets.size(); i++) {
      least = Math.max(least, offsets.get(i).key().intMin() + 1);
    }
    return least;
  }

  @Override
  public Type keyType() {
    return key;
  }

  @Override
  ArrayType general() {
    return this;
  }

  @Override
  ArrayOperations functions() {
    return new GeneralArrayFunctions(this);
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public int entries() {
    return ((BaseType) value).entries();
  }

  @Override
  public Verdict covers(BaseType other) {
    return other instanceof ArrayLikeType that ? ArrayRelations.covers(this, that) : Verdict.NO;
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return other instanceof ArrayLikeType that
        ? ArrayRelations.takes(this, that, strictTypes)
        : Verdict.NO;
  }

  @Override
  public Type without(BaseType other) {
    if (other.isArray().yes() && other.isSuperTypeOf(EMPTY_ARRAY).yes()) {
      return of(key, value, flags | FILLED, offsets);
    }
    boolean onlyEmptyLeft =
        other instanceof ArrayType that
            && that.flags == FILLED
            && that.covers(of(key, value, flags | FILLED, offsets)).yes();
    return onlyEmptyLeft ? EMPTY_ARRAY : this;
  }

  @Override
  public Trinary isList() {
    return marked(SEQUENTIAL)
        ? YES
        : getIterableKeyType().isSuperTypeOf(constantInt(0)).no() || hasStringOffset() ? NO : MAYBE;
  }

  private boolean hasStringOffset() {
    for (HasOffsetType offset : offsets) {
      if (offset.key().isString().yes()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Trinary isOversizedArray() {
    return marked(OVERSIZED) ? YES : MAYBE;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return marked(FILLED) ? YES : MAYBE;
  }

  @Override
  public List<Type> getArrays() {
    return List.of(flags == 0 ? this : of(key, value, 0));
  }

  @Override
  public Type getArraySize() {
    return intRange(leastSize(), Long.MAX_VALUE);
  }

  @Override
  public Type getIterableKeyType() {
    return key instanceof MixedType ? ARRAY_KEY : key;
  }

  @Override
  public Type getIterableValueType() {
    return value;
  }

  @Override
  public List<Type> getKnownOffsets() {
    List<Type> keys = new ArrayList<>();
    for (HasOffsetType offset : offsets) {
      keys.add(offset.key());
    }
    return keys;
  }

  @Override
  public Trinary isCallable() {
    boolean possible = !value.isString().no() && !getIterableKeyType().isInteger().no();
    return possible ? MAYBE : NO;
  }

  /** A string that is not constant may always spell an integer key. */
  private boolean lacks(Type offset) {
    return key.isSuperTypeOf(offset).no()
        && (offset.isString().no() || !offset.isConstantScalarValue().no());
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    Type wanted = keyOf(offset);
    if (known(wanted) != null) {
      return YES;
    }
    if (marked(SEQUENTIAL) && wanted.intMin() >= 0 && wanted.intMax() < leastSize()) {
      return YES;
    }
    return lacks(wanted) ? NO : MAYBE;
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    Type wanted = keyOf(offset);
    HasOffsetType known = known(wanted);
    if (known != null && known.value() != null) {
      return known.valueOr(value);
    }
    if (known == null && lacks(wanted)) {
      return ERROR;
    }
    if (marked(OVERSIZED)) {
      // The shape that was given up knew which of the values this key has.
      return Types.benevolent(value);
    }
    return value.isError() ? MIXED : value;
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type written, boolean unionValues) {
    Type items = unionValues ? union(value, written) : written;
    return offset == null
        ? ArrayWrites.append(this, items)
        : ArrayWrites.set(this, offset, written, items);
  }

  @Override
  public Type setExistingOffsetValueType(Type offset, Type written) {
    return ArrayWrites.overwrite(this, keyOf(offset), written);
  }

  @Override
  public Type unsetOffset(Type offset) {
    Type at = keyOf(offset);
    return lacks(at) ? this : ArrayWrites.unset(this, at);
  }

  @Override
  public Type mapValues(UnaryOperator<Type> mapper) {
    return of(
        key, mapper.apply(value), flags, Identity.map(offsets, known -> known.mapValue(mapper)));
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type mappedKey = mapper.apply(key);
    Type mappedValue = mapper.apply(value);
    List<HasOffsetType> mappedOffsets = Identity.map(offsets, known -> known.mapValue(mapper));
    if (Identity.same(mappedKey, key)
        && Identity.same(mappedValue, value)
        && Identity.same(mappedOffsets, offsets)) {
      return this;
    }
    if (mappedValue.isNever() && (mappedKey.isNever() || marked(SEQUENTIAL)) && !marked(FILLED)) {
      return EMPTY_ARRAY;
    }
    return of(mappedKey, mappedValue, flags, mappedOffsets);
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return super.mapPositioned(position.compose(Variance.COVARIANT), mapper);
  }

  @Override
  public String print(Style style) {
    return ArrayNames.of(this, style);
  }

  @Override
  public int computeHash() {
    int hash = 163 + flags + 31 * (key.hashCode() + 31 * value.hashCode());
    for (HasOffsetType offset : offsets) {
      hash += offset.hashCode();
    }
    return hash;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof ArrayType that
        && flags == that.flags
        && key.equals(that.key)
        && value.equals(that.value)
        && offsets.size() == that.offsets.size()
        && offsets.containsAll(that.offsets);
  }

  @Override
  public boolean isRefined(Style style) {
    return flags != 0 && style != Style.DOC;
  }
}
