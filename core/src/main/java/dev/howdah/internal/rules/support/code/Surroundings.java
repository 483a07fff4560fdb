package dev.howdah.internal.rules.support.code;

import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what encloses a node. It searches from the root, so rules ask only once they have a
 * finding.
 */
public final class Surroundings {
  private Surroundings() {}

  /** The nodes that hold this one, from its parent up to the file. */
  public static List<Node> of(Node node, Scope scope) {
    List<Node> parents = new ArrayList<>();
    descend(scope.getSyntax(), node, parents);
    return parents;
  }

  /** The node that holds this one; null for the file, and for a node that is not in it. */
  public static @Nullable Node parentOf(Node node, Scope scope) {
    List<Node> parents = of(node, scope);
    return parents.isEmpty() ? null : parents.get(0);
  }

  private static boolean descend(Node current, Node wanted, List<Node> parents) {
    current.forEachChild(
        child -> {
          if (parents.isEmpty()
              && child.start() <= wanted.start()
              && child.end() >= wanted.end()
              && (child == wanted || descend(child, wanted, parents))) {
            parents.add(current);
          }
        });
    return !parents.isEmpty();
  }
}
