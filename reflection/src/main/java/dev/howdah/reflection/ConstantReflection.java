package dev.howdah.reflection;

import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A global constant, from {@code const}, from {@code define} or built in. */
public interface ConstantReflection extends Declared {
  /** The type of a read. It is general for constants that differ between machines. */
  Type type();

  /** The expression that gives its value. Its nodes are not those of the tree being checked. */
  @Nullable Expr initializer();
}
