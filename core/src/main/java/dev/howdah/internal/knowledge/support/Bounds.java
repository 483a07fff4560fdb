package dev.howdah.internal.knowledge.support;

import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Whether every value of a type is an integer within some bounds. */
public final class Bounds {
  private Bounds() {}

  public static boolean isAtLeast(Type type, long min) {
    return Types.intRange(min, Long.MAX_VALUE).isSuperTypeOf(type).yes();
  }

  public static boolean isNegative(Type type) {
    return Types.intRange(Long.MIN_VALUE, -1).isSuperTypeOf(type).yes();
  }
}
