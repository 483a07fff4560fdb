package dev.howdah.internal.rules.support.code;

import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;

/** Finds out whether the code has tested something with a built-in function. */
public final class Guards {
  private Guards() {}

  /** Whether {@code function(...arguments)} is known to be true here. */
  public static boolean passed(Scope scope, String function, Expr... arguments) {
    return scope.getType(Exprs.at(scope.getSyntax()).call(function, arguments)).isTrue().yes();
  }

  /** A member's name, written out or computed, as the argument of such a test. */
  public static Expr nameArgument(Node name) {
    return name instanceof Identifier identifier
        ? Exprs.at(name).string(identifier.name())
        : (Expr) name;
  }
}
