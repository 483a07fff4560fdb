package dev.howdah.types;

/** PHP's conversions, and the loss of precision that ends a loop. Only Howdah implements it. */
public interface TypeConversions {
  /** Replaces each template within by its bound. */
  Type templatesToBounds();

  /**
   * Gives each conditional or computed type within, whose operands are unknown, its widest result.
   */
  Type resolveLate();

  /** {@code true}, {@code false} or {@code bool}. */
  Type toBoolean();

  Type toNumber();

  Type toAbsoluteNumber();

  Type toInteger();

  Type toFloat();

  Type toStringType();

  Type toArray();

  Type toArrayKey();

  /** What a value can turn into when it is passed to a parameter with a native type. */
  Type toCoercedArgumentType(boolean strictTypes);

  Type generalize(Precision precision);
}
