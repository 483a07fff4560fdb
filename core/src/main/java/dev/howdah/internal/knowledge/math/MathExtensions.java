package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on numbers. */
public final class MathExtensions {
  private MathExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new AbsoluteValueResult(),
        new ExtremumResult(),
        new RoundingResult(),
        new PowerResult(),
        new IntegerDivisionThrows(),
        new RandomIntegerResult(),
        new BcMathResult());
  }
}
