package dev.howdah.internal.flow;

import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.LabelStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds each {@code goto} whose label stands later in a block that encloses it. */
final class ForwardGotos {
  private final Set<Stmt> found = new HashSet<>();

  private ForwardGotos() {}

  static Set<Stmt> in(PhpFile file) {
    ForwardGotos search = new ForwardGotos();
    search.visit(file, new HashSet<>());
    return search.found;
  }

  /**
   * Goes through the children from last to first, so that {@code ahead} holds the labels to come.
   */
  private void visit(Node node, Set<String> ahead) {
    if (node instanceof GotoStmt jump && ahead.contains(jump.label().name())) {
      found.add(jump);
    }
    Set<String> labels = node instanceof FunctionLike ? new HashSet<>() : ahead;
    List<Node> children = new ArrayList<>();
    node.forEachChild(children::add);
    List<String> own = new ArrayList<>(0);
    for (int i = children.size() - 1; i >= 0; i--) {
      if (children.get(i) instanceof LabelStmt label && labels.add(label.label().name())) {
        own.add(label.label().name());
      }
      visit(children.get(i), labels);
    }
    own.forEach(labels::remove);
  }
}
