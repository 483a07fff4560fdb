package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on numbers. */
public final class MathExtensions {
  private MathExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new AbsoluteValueExtension(),
        new ExtremumExtension(),
        new RoundingExtension(),
        new PowerExtension(),
        new IntegerDivisionExtension(),
        new RandomIntegerExtension(),
        new BcMathExtension());
  }
}
