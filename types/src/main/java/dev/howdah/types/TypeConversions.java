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

  /**
   * What arithmetic makes of an operand; {@link Types#ERROR} for a string that may not be numeric.
   */
  Type toNumber();

  /** The result of {@code abs}. */
  Type toAbsoluteNumber();

  /**
   * The result of {@code (int)}. Like the casts that follow, it gives {@link Types#ERROR} where PHP
   * objects.
   */
  Type toInteger();

  /** The result of {@code (float)}. */
  Type toFloat();

  /** The result of {@code (string)}. */
  Type toStringType();

  /** The result of {@code (array)}. */
  Type toArray();

  /**
   * The key that a value becomes, as {@code '1'} and {@code true} become 1; {@link Types#ERROR} for
   * an array or an object.
   */
  Type toArrayKey();

  /** What a value can turn into when it is passed to a parameter with a native type. */
  Type toCoercedArgumentType(boolean strictTypes);

  /**
   * Forgets particular values, at any depth of an array: {@code array{1}} becomes {@code
   * non-empty-list<int>}.
   */
  Type generalize(Precision precision);
}
