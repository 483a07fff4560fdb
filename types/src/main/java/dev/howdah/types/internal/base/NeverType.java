package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.NEVER;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The type without values. */
public final class NeverType extends LeafType {
  /** Where a {@code never} comes from. */
  public enum Origin {
    INFERRED,
    /** A call that does not return. */
    EXPLICIT,
    /** A declaration, the only form that refuses values. */
    DECLARED
  }

  private final Origin origin;

  public NeverType(Origin origin) {
    this.origin = origin;
  }

  @Override
  public Verdict contains(BaseType other) {
    return Verdict.NO;
  }

  @Override
  public Verdict covers(BaseType other) {
    return Verdict.NO;
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return Verdict.of(origin != Origin.DECLARED);
  }

  @Override
  public Type derive(UnaryOperator<Type> operation) {
    return NEVER;
  }

  @Override
  public boolean isNever() {
    return true;
  }

  @Override
  public boolean isExplicitNever() {
    return origin != Origin.INFERRED;
  }

  @Override
  public Trinary isIterable() {
    return YES;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return MAYBE;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return YES;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return YES;
  }

  @Override
  public Trinary worksAsObject(Function<Type, Trinary> question) {
    return YES;
  }

  @Override
  public String print(Style style) {
    return origin != Origin.DECLARED && style != Style.DOC ? "*NEVER*" : "never";
  }

  @Override
  public int computeHash() {
    return 109;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof NeverType that && origin == that.origin;
  }
}
