package dev.howdah.internal.rules.support;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** Finds out whether the code has tested something with a built-in function. */
public final class Guards {
  private Guards() {}

  /** Whether {@code function(...arguments)} is known to be true here. */
  public static boolean passed(Scope scope, String function, Expr... arguments) {
    NodeFactory nodes = NodeFactory.synthetic();
    List<Arg> args = new ArrayList<>();
    for (Expr argument : arguments) {
      args.add(nodes.arg(0, 0, null, argument));
    }
    return scope
        .getType(nodes.funcCall(0, 0, nodes.name(0, 0, function, function, null), args))
        .isTrue()
        .yes();
  }

  /** A member's name, written out or computed, as the argument of such a test. */
  public static Expr nameArgument(Node name) {
    return name instanceof Identifier identifier
        ? NodeFactory.synthetic().stringLiteral(0, 0, identifier.name(), false)
        : (Expr) name;
  }
}
