package dev.howdah.types;

/** How much {@link Type#generalize} forgets. Later versions may add constants. */
public enum Precision {
  /** {@code 'a'} becomes {@code string}. */
  LESS_SPECIFIC,
  /** {@code 'a'} becomes {@code literal-string&lowercase-string&non-falsy-string}. */
  MORE_SPECIFIC,
  /** As a value is widened when it binds a template; shapes keep their keys. */
  TEMPLATE_ARGUMENT
}
