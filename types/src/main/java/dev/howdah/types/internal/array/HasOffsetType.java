package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.Accessory;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.OpenType;
import dev.howdah.types.internal.base.Style;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Anything that has a certain offset, and optionally a known value there. */
public final class HasOffsetType extends OpenType implements Accessory {
  private final Type key;
  private final @Nullable Type value;

  public HasOffsetType(Type key, @Nullable Type value) {
    this.key = ArrayLikeType.keyOf(key);
    this.value = value;
  }

  public Type key() {
    return key;
  }

  public @Nullable Type value() {
    return value;
  }

  public Type valueOr(Type fallback) {
    return value == null ? fallback : value;
  }

  public HasOffsetType mapValue(UnaryOperator<Type> mapper) {
    Type mapped = value == null ? null : mapper.apply(value);
    return Identity.same(mapped, value) ? this : new HasOffsetType(key, mapped);
  }

  /** What is still known after a write to an offset that may be this one. */
  HasOffsetType afterWrite(Type offset, Type written) {
    return offset.isSuperTypeOf(key).no()
        ? this
        : mapValue(old -> offset.equals(key) ? written : union(old, written));
  }

  @Override
  public boolean overlaps(Type kind) {
    return !kind.isOffsetAccessible().no() && !kind.isNull().yes();
  }

  @Override
  public Verdict covers(BaseType other) {
    Verdict has = Verdict.of(other.isOffsetAccessible().and(other.hasOffsetValueType(key)));
    if (value == null || has.no()) {
      return has;
    }
    return has.and(value.isSuperTypeOf(other.getOffsetValueType(key)));
  }

  @Override
  public Trinary isOffsetAccessible() {
    return YES;
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return YES;
  }

  @Override
  public Trinary isIterable() {
    return MAYBE;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return YES;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return Trinary.of(ArrayLikeType.keyOf(offset).equals(key)).or(MAYBE);
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return ArrayLikeType.keyOf(offset).equals(key) ? valueOr(MIXED) : MIXED;
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type written, boolean unionValues) {
    return offset == null ? this : afterWrite(ArrayLikeType.keyOf(offset), written);
  }

  @Override
  public Type unsetOffset(Type offset) {
    return offset.isSuperTypeOf(key).no() ? this : MIXED;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return mapValue(mapper);
  }

  @Override
  public String print(Style style) {
    return value == null
        ? "hasOffset(" + style.print(key) + ")"
        : "hasOffsetValue(" + style.print(key) + ", " + style.print(value) + ")";
  }

  @Override
  public int computeHash() {
    return 173 + 31 * key.hashCode() + 961 * Objects.hashCode(value);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof HasOffsetType that
        && key.equals(that.key)
        && Objects.equals(value, that.value);
  }
}
