package dev.howdah.types;

/** How a type relates to another. Only Howdah implements it. */
public interface TypeRelations {
  /** Yes when every value of {@code other} belongs to this type, no when none does. */
  Verdict isSuperTypeOf(Type other);

  /**
   * Whether a value of {@code other} may be passed, returned or stored where this is declared. It
   * is more lenient than {@link #isSuperTypeOf}: {@code mixed} fits nearly anywhere, and an integer
   * fits a float.
   */
  Verdict accepts(Type other, boolean strictTypes);
}
