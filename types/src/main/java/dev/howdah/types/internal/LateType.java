package dev.howdah.types.internal;

import static dev.howdah.types.Types.remove;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A type computed from operands that are not known yet. Until they are, it answers as the widest
 * result.
 */
abstract class LateType extends StandInType {
  private volatile @Nullable Type result;

  abstract Type evaluate();

  @Override
  final Type target() {
    Type known = result;
    if (known == null) {
      known = evaluate();
      result = known;
    }
    return known;
  }

  @Override
  int depth() {
    return 0;
  }

  @Override
  Verdict contains(BaseType other) {
    return target().isSuperTypeOf(other).and(Verdict.MAYBE);
  }

  @Override
  Verdict admits(BaseType other, boolean strictTypes) {
    return target().accepts(other, strictTypes);
  }

  @Override
  Type without(BaseType other) {
    Type rest = remove(target(), other);
    return rest.equals(target()) ? this : rest;
  }
}
