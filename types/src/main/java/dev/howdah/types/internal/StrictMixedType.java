package dev.howdah.types.internal;

import static dev.howdah.types.Trinary.NO;

import dev.howdah.types.Trinary;
import dev.howdah.types.Verdict;

/** The {@code mixed} of the strictest levels: it holds every value, and supports no operation. */
public final class StrictMixedType extends LeafType implements Compound {
  @Override
  Verdict contains(BaseType other) {
    return Verdict.YES;
  }

  @Override
  Verdict covers(BaseType other) {
    return Verdict.YES;
  }

  @Override
  Verdict admits(BaseType other, boolean strictTypes) {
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
  String print(Style style) {
    return "mixed";
  }

  @Override
  int computeHash() {
    return 107;
  }

  @Override
  boolean sameAs(BaseType other) {
    return true;
  }
}
