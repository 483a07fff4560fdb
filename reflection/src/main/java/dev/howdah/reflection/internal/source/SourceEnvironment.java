package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.internal.doc.DocEnvironment;
import dev.howdah.types.Type;

/** What functions and members need from the project. */
public interface SourceEnvironment extends DocEnvironment {
  Type evaluate(Expr constantExpression, ConstantScope scope);

  /** Whether a private property without a type takes that of what the constructor assigns. */
  boolean infersPrivateProperties();
}
