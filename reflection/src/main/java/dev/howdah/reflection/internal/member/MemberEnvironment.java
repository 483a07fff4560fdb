package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.internal.doc.DocEnvironment;
import dev.howdah.types.Type;

/** What functions and members need from the project. */
public interface MemberEnvironment extends DocEnvironment {
  Type evaluate(Expr constantExpression, ConstantScope scope);
}
