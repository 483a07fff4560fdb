package dev.howdah.types.internal.base;

import static dev.howdah.types.Types.remove;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A type computed from operands that are not known yet. Until they are, it answers as the widest
 * result.
 */
public abstract class LateType extends StandInType {
  private volatile @Nullable Type result;

  public abstract Type evaluate();

  @Override
  public final Type target() {
    Type known = result;
    if (known == null) {
      known = evaluate();
      result = known;
    }
    return known;
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public Verdict contains(BaseType other) {
    return target().isSuperTypeOf(other).and(Verdict.MAYBE);
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return target().accepts(other, strictTypes);
  }

  @Override
  public Type without(BaseType other) {
    Type rest = remove(target(), other);
    return rest.equals(target()) ? this : rest;
  }

  @Override
  public final Type resolveLate() {
    Type mapped = mapParts(Type::resolveLate);
    return mapped instanceof LateType late ? late.target().resolveLate() : mapped;
  }
}
