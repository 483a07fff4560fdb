package dev.howdah;

import dev.howdah.types.Type;
import java.util.Optional;

/**
 * Something that has a name in PHP code, as an editor shows it. It is immutable. Only Howdah
 * implements it.
 */
public interface CodeSymbol {
  /** What a symbol is. Later versions may add constants. */
  enum Kind {
    CLASS,
    INTERFACE,
    TRAIT,
    ENUM,
    FUNCTION,
    CONSTANT,
    METHOD,
    PROPERTY,
    CLASS_CONSTANT,
    ENUM_CASE,
    VARIABLE
  }

  Kind kind();

  /** Without a {@code $}; fully qualified for a class, function or global constant. */
  String name();

  /** The class that declares a member. */
  Optional<String> owner();

  /**
   * The type of its value; of the result for a function or method, and of the instances for a
   * class.
   */
  Type type();

  /**
   * One line in the manner of a declaration, such as {@code public function find(int $id):
   * User|null}.
   */
  String signature();

  /** The text of its docblock without the tags, or of the one that a method inherits. */
  Optional<String> documentation();

  /** Where its name is declared, or where a variable first occurs. Empty for a built-in. */
  Optional<SourceLocation> declaration();

  boolean isStatic();

  boolean isDeprecated();
}
