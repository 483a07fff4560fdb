package dev.howdah.internal.query;

import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the occurrences of local variables, through arrow functions and the {@code use} of
 * closures.
 */
final class VariableUses {
  private VariableUses() {}

  /**
   * The occurrences of the variable that has this name within the nested nodes, in source order.
   */
  static List<Variable> of(String name, List<Node> path) {
    Node owner =
        path.stream()
            .filter(node -> hasOwn(node, name))
            .findFirst()
            .orElse(path.get(path.size() - 1));
    List<Variable> uses = new ArrayList<>();
    Trees.walk(
        owner,
        node -> {
          if (node instanceof Variable variable && name.equals(variable.name())) {
            uses.add(variable);
          }
          return node.equals(owner) || !hasOwn(node, name);
        });
    uses.sort(Comparator.comparingInt(Node::start));
    return uses;
  }

  /** Whether the name means another variable within the node than around it. */
  private static boolean hasOwn(Node node, String name) {
    if (node instanceof ArrowFunction arrow) {
      return arrow.params().stream().anyMatch(param -> param.name().equals(name));
    }
    if (node instanceof ClosureExpr closure) {
      return !name.equals("this")
          && closure.uses().stream().noneMatch(use -> name.equals(use.variable().name()));
    }
    return node instanceof FunctionLike;
  }
}
