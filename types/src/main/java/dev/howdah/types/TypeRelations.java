package dev.howdah.types;

/** How a type relates to another. Only Howdah implements it. */
public interface TypeRelations {
  /** Yes when every value of {@code other} belongs to this type, no when none does. */
  Verdict isSuperTypeOf(Type other);

  /** Whether a value of {@code other} may be passed, returned or stored where this is declared. */
  Verdict accepts(Type other, boolean strictTypes);

  /** The boolean type of {@code this == other}. */
  Type looseCompare(Type other, int phpVersion);

  Trinary isSmallerThan(Type other, int phpVersion);

  Trinary isSmallerThanOrEqual(Type other, int phpVersion);

  /** The type of every value that can be {@code < this}. */
  Type getSmallerType(int phpVersion);

  Type getSmallerOrEqualType(int phpVersion);

  Type getGreaterType(int phpVersion);

  Type getGreaterOrEqualType(int phpVersion);

  /** What the templates in this declared type stand for when it receives {@code given}. */
  TemplateMap inferTemplateTypes(Type given);
}
