package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.NO;

import dev.howdah.types.Trinary;
import dev.howdah.types.Verdict;

/** The {@code mixed} of the strictest levels: it holds every value, and supports no operation. */
public final class StrictMixedType extends LeafType implements Compound {
  @Override
  public Verdict contains(BaseType other) {
    return Verdict.YES;
  }

  @Override
  public Verdict covers(BaseType other) {
    return Verdict.YES;
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return Verdict.YES;
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    return Verdict.MAYBE;
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    return Verdict.MAYBE;
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return NO;
  }

  @Override
  public boolean isMixed() {
    return true;
  }

  @Override
  public boolean isExplicitMixed() {
    return true;
  }

  @Override
  public String print(Style style) {
    return "mixed";
  }

  @Override
  public int computeHash() {
    return 107;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return true;
  }
}
