package dev.howdah.types.internal.base;

/** The sizes past which types are generalised, so that no input makes them grow without bound. */
public final class Limits {
  /** Keys in one shape, and entries at any depth in a union of shapes. */
  public static final int SHAPE_KEYS = 256;

  /** Entries at any depth in one item of an array. */
  public static final int NESTED_ENTRIES = 8192;

  /** Levels of arrays and generic types within each other; what lies deeper becomes mixed. */
  public static final int DEPTH = 24;

  /** Constant strings and floats, or separate integers and ranges, in one union. */
  public static final int UNION_CONSTANTS = 2048;

  /** Values that are listed one by one as finite types. */
  public static final int FINITE_VALUES = 128;

  /** Optional keys whose every combination is spelled out. */
  public static final int EXPANDED_OPTIONAL_KEYS = 10;

  /** Offsets that a general array is known to have. */
  public static final int KNOWN_OFFSETS = 32;

  /** Intersections in a union that is still multiplied out with another union. */
  public static final int INTERSECTIONS = 32;

  private Limits() {}
}
