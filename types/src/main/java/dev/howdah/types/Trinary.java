package dev.howdah.types;

/** A three-valued answer. */
public enum Trinary {
  NO,
  MAYBE,
  YES;

  public static Trinary of(boolean value) {
    return value ? YES : NO;
  }

  public boolean yes() {
    return this == YES;
  }

  public boolean maybe() {
    return this == MAYBE;
  }

  public boolean no() {
    return this == NO;
  }

  public Trinary and(Trinary other) {
    return this == NO || other == YES ? this : other;
  }

  public Trinary or(Trinary other) {
    return this == YES || other == NO ? this : other;
  }

  public Trinary negate() {
    return this == YES ? NO : this == NO ? YES : MAYBE;
  }

  /** The common answer when both agree, and maybe when they do not. */
  public Trinary agree(Trinary other) {
    return this == other ? this : MAYBE;
  }

  /** {@code Yes}, {@code Maybe} or {@code No}. */
  public String describe() {
    return this == YES ? "Yes" : this == NO ? "No" : "Maybe";
  }
}
