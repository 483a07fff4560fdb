package dev.howdah.types.internal;

import static dev.howdah.types.Types.MIXED;

import dev.howdah.types.Type;

/** The sizes past which types are generalised, so that no input makes them grow without bound. */
final class Limits {
  /** Keys in one shape, and entries at any depth in a union of shapes. */
  static final int SHAPE_KEYS = 256;

  /** Entries at any depth in one item of an array. */
  static final int NESTED_ENTRIES = 8192;

  /** Levels of arrays and generic types within each other; what lies deeper becomes mixed. */
  static final int DEPTH = 24;

  /** Constant strings and floats, or separate integers and ranges, in one union. */
  static final int UNION_CONSTANTS = 2048;

  /** Values that are listed one by one as finite types. */
  static final int FINITE_VALUES = 128;

  /** Optional keys whose every combination is spelled out. */
  static final int EXPANDED_OPTIONAL_KEYS = 10;

  /** Offsets that a general array is known to have. */
  static final int KNOWN_OFFSETS = 32;

  /** Intersections in a union that is still multiplied out with another union. */
  static final int INTERSECTIONS = 32;

  private Limits() {}

  /** The type as it may be stored within another. */
  static Type nested(Type type) {
    BaseType base = (BaseType) type;
    if (base.depth() >= DEPTH) {
      return MIXED;
    }
    if (base.entries() <= NESTED_ENTRIES) {
      return type;
    }
    Type general = ArrayUnions.oversized(type);
    return ((BaseType) general).entries() > NESTED_ENTRIES ? MIXED : general;
  }
}
