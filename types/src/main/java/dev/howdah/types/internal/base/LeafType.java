package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.ERROR;

import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A type that is not an alternative or a stand-in for others. It denies whatever it does not
 * override.
 */
public abstract class LeafType extends BaseType {
  /** {@link #isSuperTypeOf} for another leaf. */
  public abstract Verdict covers(BaseType other);

  /** {@link #accepts} for another leaf. */
  public Verdict takes(BaseType other, boolean strictTypes) {
    return covers(other);
  }

  @Override
  public Verdict contains(BaseType other) {
    if (other instanceof Compound compound) {
      return compound.isSubTypeOf(this);
    }
    Verdict verdict = covers(other);
    return verdict.no() && overlapsOpen(other) ? Verdict.MAYBE : verdict;
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    if (other instanceof Compound compound) {
      return compound.isAcceptedBy(this, strictTypes);
    }
    Verdict verdict = takes(other, strictTypes);
    return verdict.no() && overlapsOpen(other) ? Verdict.MAYBE : verdict;
  }

  private boolean overlapsOpen(BaseType other) {
    return other instanceof OpenType open && !(this instanceof OpenType) && !open.covers(this).no();
  }

  @Override
  public Trinary is(Type kind, Function<Type, Trinary> question) {
    return NO;
  }

  @Override
  public Type derive(UnaryOperator<Type> operation) {
    return ERROR;
  }

  @Override
  public <T> List<T> collect(Function<Type, List<T>> question) {
    return List.of();
  }

  @Override
  public <T> @Nullable T single(Function<Type, @Nullable T> question) {
    return null;
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return YES;
  }

  @Override
  public Type toBoolean() {
    return BOOL;
  }

  @Override
  public Type toAbsoluteNumber() {
    Type number = toNumber();
    return number.isError() || number.isNever() ? number : number.toAbsoluteNumber();
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return this;
  }

  @Override
  public Type mapValues(UnaryOperator<Type> mapper) {
    return this;
  }

  @Override
  public Type setExistingOffsetValueType(Type offset, Type value) {
    return setOffsetValueType(offset, value, true);
  }

  @Override
  public List<Signature> getCallSignatures() {
    return isCallable().no() ? List.of() : List.of(Signature.UNKNOWN);
  }
}
