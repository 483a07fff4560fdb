package dev.howdah.reflection;

import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A class constant or an enum case. */
public interface ClassConstantReflection extends MemberReflection {
  /** The type of the initialiser, or of the case itself. */
  Type valueType();

  /**
   * The expression that gives its value; null for a pure enum case and for a constant of a union.
   * Its nodes are not those of the tree being checked.
   */
  @Nullable Expr initializer();

  /** Null when none is declared. */
  @Nullable Type nativeType();

  /** From its own or an inherited {@code @var}; null without one. */
  @Nullable Type phpDocType();

  /** The PHPDoc and native types together, or {@link #valueType} when it has neither. */
  Type declaredType();

  boolean isEnumCase();

  /** The value of a backed enum's case; null for any other constant. */
  @Nullable Type backingValueType();
}
