package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.base.LeafType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every type of objects has in common. Without a class, any member may exist. */
public abstract class InstanceType extends LeafType {
  @Override
  public Trinary isObject() {
    return YES;
  }

  @Override
  public Trinary isEnum() {
    return MAYBE;
  }

  @Override
  public Trinary worksAsObject(Function<Type, Trinary> question) {
    return YES;
  }

  @Override
  public Trinary offersMember(Function<Type, Trinary> question) {
    return MAYBE;
  }

  @Override
  public Trinary isCallable() {
    return MAYBE;
  }

  @Override
  public Trinary isIterable() {
    return MAYBE;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return isIterable().and(MAYBE);
  }

  @Override
  public Type getIterableKeyType() {
    return MIXED;
  }

  @Override
  public Type getIterableValueType() {
    return MIXED;
  }

  @Override
  public Type getArraySize() {
    return NON_NEGATIVE_INT;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return MAYBE;
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return isOffsetAccessible();
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return isOffsetAccessible().and(MAYBE);
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return isOffsetAccessible().no() ? ERROR : MIXED;
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return unsetOffset(MIXED);
  }

  @Override
  public Type unsetOffset(Type offset) {
    return isOffsetAccessible().no() ? ERROR : this;
  }

  @Override
  public Type getObjectTypeOrClassStringObjectType() {
    return this;
  }

  @Override
  public Type toBoolean() {
    return TRUE;
  }

  @Override
  public Type toArray() {
    return ARRAY;
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return strictTypes || toStringType().isError() ? this : union(this, toStringType());
  }
}
