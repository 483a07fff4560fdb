package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whether an operand survives one of PHP's conversions. */
final class Conversions {
  private Conversions() {}

  /** The part of the operand that this level checks, when converting it fails; otherwise null. */
  static @Nullable Type failing(
      Strictness strictness, Expr operand, UnaryOperator<Type> conversion, Scope scope) {
    Type type =
        strictness.subject(scope, operand, part -> !conversion.apply(part).isError()).type();
    return type.isError() || !conversion.apply(type).isError() ? null : type;
  }
}
