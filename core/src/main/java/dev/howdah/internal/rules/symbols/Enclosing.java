package dev.howdah.internal.rules.symbols;

import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the nodes around a node, within its function or else its file. */
final class Enclosing {
  private Enclosing() {}

  static boolean any(Node inner, Scope scope, Predicate<Node> test) {
    return count(inner, scope, test) > 0;
  }

  static int count(Node inner, Scope scope, Predicate<Node> test) {
    int count = 0;
    Node outer = scope.getFunctionNode() instanceof Node function ? function : scope.getSyntax();
    while (outer != null && outer.id() != inner.id()) {
      count += test.test(outer) ? 1 : 0;
      outer = childAround(outer, inner);
    }
    return count;
  }

  private static @Nullable Node childAround(Node parent, Node inner) {
    List<Node> found = new ArrayList<>(1);
    parent.forEachChild(
        child -> {
          if (child.start() <= inner.start() && inner.end() <= child.end()) {
            found.add(child);
          }
        });
    return found.isEmpty() ? null : found.get(0);
  }
}
