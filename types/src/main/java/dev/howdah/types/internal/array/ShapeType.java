package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.callable.CallableArrays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An array whose keys are known. */
public final class ShapeType extends ArrayLikeType implements ArrayShape {
  /** The keys are certain to count from zero. */
  static final int SEQUENTIAL = 1;

  /** Being a list was imposed, since it does not follow from how the shape was built. */
  static final int STATED_LIST = 2;

  /** Every key is optional, but one at least is there. */
  static final int STATED_FILLED = 4;

  /** The keys may stand in another order than the one given. */
  static final int REORDERED = 8;

  private static final int SCANNED_KEYS = 8;

  /** A key with its value. */
  public record Entry(Type key, Type value, boolean optional) {
    public Entry withValue(Type changed) {
      return Identity.same(changed, value) ? this : new Entry(key, changed, optional);
    }

    public Entry withOptional(boolean changed) {
      return changed == optional ? this : new Entry(key, value, changed);
    }
  }

  private final List<Entry> items;
  private final List<Long> nextIndexes;
  private final int flags;
  private final int required;
  private final int depth;
  private final int entries;
  private volatile @Nullable Map<Type, Integer> index;
  private volatile @Nullable Type keyUnion;
  private volatile @Nullable Type valueUnion;

  public ShapeType(List<Entry> items, List<Long> nextIndexes, int flags) {
    int requiredKeys = 0;
    int deepest = 0;
    int nested = items.size();
    boolean counted = (flags & REORDERED) == 0;
    for (int i = 0; i < items.size(); i++) {
      Entry item = items.get(i);
      counted &= requiredKeys == i && item.key().intMin() == i;
      requiredKeys += item.optional() ? 0 : 1;
      deepest = Math.max(deepest, ((BaseType) item.value()).depth());
      nested += ((BaseType) item.value()).entries();
    }
    int listed = counted ? (flags | SEQUENTIAL) & ~STATED_LIST : flags;
    this.items = items;
    this.nextIndexes = nextIndexes;
    this.flags = requiredKeys > 0 ? listed & ~STATED_FILLED : listed;
    this.required = requiredKeys;
    this.depth = deepest + 1;
    this.entries = nested;
  }

  public static Type empty() {
    return new ShapeType(List.of(), List.of(0L), SEQUENTIAL);
  }

  public List<Entry> items() {
    return items;
  }

  /** The keys that an appended item may get. */
  List<Long> nextIndexes() {
    return nextIndexes;
  }

  int flags() {
    return flags;
  }

  boolean marked(int flag) {
    return (flags & flag) != 0;
  }

  public int requiredCount() {
    return required;
  }

  int optionalCount() {
    return items.size() - required;
  }

  ShapeType withItems(List<Entry> changed) {
    return Identity.same(changed, items) ? this : new ShapeType(changed, nextIndexes, flags);
  }

  public ShapeType withItem(int at, Entry item) {
    List<Entry> changed = new ArrayList<>(items);
    changed.set(at, item);
    return withItems(changed);
  }

  @Override
  public Type type() {
    return this;
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public Type key(int at) {
    return items.get(at).key();
  }

  @Override
  public Type value(int at) {
    return items.get(at).value();
  }

  @Override
  public boolean isOptional(int at) {
    return items.get(at).optional();
  }

  @Override
  public int indexOf(Type key) {
    if (items.size() <= SCANNED_KEYS) {
      return scan(items, key);
    }
    Map<Type, Integer> byKey = index;
    if (byKey == null) {
      byKey = new HashMap<>(items.size() * 2);
      for (int i = 0; i < items.size(); i++) {
        byKey.put(key(i), i);
      }
      index = byKey;
    }
    return byKey.getOrDefault(key, -1);
  }

  static int scan(List<Entry> items, Type key) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).key().equals(key)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public int entries() {
    return entries;
  }

  @Override
  Type keyType() {
    Type known = keyUnion;
    if (known == null) {
      known = unite(Entry::key);
      keyUnion = known;
    }
    return known;
  }

  @Override
  public Type getIterableValueType() {
    Type known = valueUnion;
    if (known == null) {
      known = unite(Entry::value);
      valueUnion = known;
    }
    return known;
  }

  private Type unite(Function<Entry, Type> part) {
    List<Type> parts = new ArrayList<>(items.size());
    for (Entry item : items) {
      parts.add(part.apply(item));
    }
    return union(parts);
  }

  /** The refinements that a general array of the same values has. */
  int generalFlags() {
    return (isIterableAtLeastOnce().yes() ? ArrayType.FILLED : 0)
        | (marked(SEQUENTIAL) ? ArrayType.SEQUENTIAL : 0);
  }

  @Override
  ArrayType general() {
    return ArrayType.of(keyType(), getIterableValueType(), generalFlags());
  }

  @Override
  ArrayOperations functions() {
    return new ShapeFunctions(this);
  }

  @Override
  public Verdict covers(BaseType other) {
    return ShapeRelations.covers(this, other);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return ShapeRelations.takes(this, other, strictTypes);
  }

  @Override
  public Type without(BaseType other) {
    return ShapeRelations.without(this, other);
  }

  @Override
  public Trinary isConstantArray() {
    return YES;
  }

  @Override
  public List<Type> getArrays() {
    int called = flags & (STATED_LIST | STATED_FILLED);
    return List.of(called == 0 ? this : new ShapeType(items, nextIndexes(), 0));
  }

  @Override
  public List<ArrayShape> getConstantArrays() {
    return List.of(this);
  }

  @Override
  public Type getIterableKeyType() {
    return keyType();
  }

  @Override
  public Type getArraySize() {
    return intRange(marked(STATED_FILLED) ? 1 : required, size());
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return required > 0 || marked(STATED_FILLED) ? YES : items.isEmpty() ? NO : MAYBE;
  }

  @Override
  public Trinary isList() {
    if (marked(SEQUENTIAL)) {
      return YES;
    }
    int reach = listReach();
    for (Entry item : items) {
      if (!item.optional() && (item.key().intMin() < 0 || item.key().intMin() >= reach)) {
        return NO;
      }
    }
    return MAYBE;
  }

  /** How many keys from zero up the shape has without a gap. */
  int listReach() {
    int reach = 0;
    while (indexOf(constantInt(reach)) >= 0) {
      reach++;
    }
    return reach;
  }

  @Override
  public Trinary isConstantValue() {
    for (Entry item : items) {
      if (!item.value().isConstantValue().yes()) {
        return NO;
      }
    }
    return YES;
  }

  @Override
  public List<Type> getKnownOffsets() {
    List<Type> keys = new ArrayList<>();
    for (Entry item : items) {
      if (!item.optional()) {
        keys.add(item.key());
      }
    }
    return keys;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return ShapeOffsets.hasOffsetValueType(this, offset);
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return ShapeOffsets.getOffsetValueType(this, offset);
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return new ShapeDraft(this).set(offset, value, false).build();
  }

  @Override
  public Type setExistingOffsetValueType(Type offset, Type value) {
    return ShapeOffsets.setExistingOffsetValueType(this, offset, value);
  }

  @Override
  public Type unsetOffset(Type offset) {
    return ShapeOffsets.unsetOffset(this, offset);
  }

  @Override
  public Trinary isCallable() {
    int target = indexOf(constantInt(0));
    int method = indexOf(constantInt(1));
    if (target < 0 || method < 0 || required > 2) {
      return NO;
    }
    return CallableArrays.isCallable(value(target), value(method))
        .and(size() == 2 && required == 2 ? YES : MAYBE);
  }

  @Override
  public List<Signature> getCallSignatures() {
    return isCallable().no()
        ? List.of()
        : CallableArrays.signatures(
            getOffsetValueType(constantInt(0)), getOffsetValueType(constantInt(1)));
  }

  @Override
  public boolean namesHiddenMethod() {
    return CallableArrays.namesHiddenMethod(
        getOffsetValueType(constantInt(0)), getOffsetValueType(constantInt(1)));
  }

  @Override
  public boolean isRefined(Style style) {
    return marked(STATED_LIST | STATED_FILLED) && style != Style.DOC;
  }

  @Override
  public List<Type> getFiniteTypes() {
    return ShapeVariants.finite(this);
  }

  @Override
  public Type mapValues(UnaryOperator<Type> mapper) {
    return mapParts(mapper);
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return withItems(Identity.map(items, item -> item.withValue(mapper.apply(item.value()))));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return super.mapPositioned(position.compose(Variance.COVARIANT), mapper);
  }

  @Override
  public Type generalize(Precision precision) {
    if (items.isEmpty() || precision == Precision.TEMPLATE_ARGUMENT) {
      return super.generalize(precision);
    }
    List<HasOffsetType> known = new ArrayList<>();
    if (precision == Precision.MORE_SPECIFIC && required < Limits.KNOWN_OFFSETS) {
      for (Entry item : items) {
        if (!item.optional()) {
          known.add(new HasOffsetType(item.key(), item.value().generalize(precision)));
        }
      }
    }
    return ArrayType.of(
        keyType().generalize(precision),
        getIterableValueType().generalize(precision),
        generalFlags(),
        known);
  }

  @Override
  public String print(Style style) {
    return ArrayNames.of(this, style);
  }

  @Override
  public int computeHash() {
    return 167 + flags + 31 * items.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof ShapeType that && flags == that.flags && items.equals(that.items);
  }
}
