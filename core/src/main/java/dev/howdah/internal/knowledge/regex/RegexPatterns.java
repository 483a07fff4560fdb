package dev.howdah.internal.knowledge.regex;

import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Finds the patterns that an expression can be. */
public final class RegexPatterns {
  private RegexPatterns() {}

  /**
   * The type of the expression, with {@code (?:.*)} standing for each {@code preg_quote()} in it.
   */
  public static Type resolve(Scope scope, Expr pattern) {
    Type type = scope.getType(pattern);
    if (!type.getConstantStrings().isEmpty()) {
      return type;
    }
    if (pattern instanceof BinaryOp op && op.operator() == InfixOperator.CONCAT) {
      return Operators.concat(resolve(scope, op.left()), resolve(scope, op.right()));
    }
    Call call = pattern instanceof FuncCall function ? scope.getCall(function) : null;
    return call != null && call.name().equals("preg_quote") ? Types.constantString("(?:.*)") : type;
  }
}
