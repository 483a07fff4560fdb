package dev.howdah.internal.flow;

import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.LabelStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code goto}s of a file that the engine follows: those whose label stands in a block that
 * encloses them. A jump into another block is not followed.
 */
public final class Gotos {
  private final Set<Stmt> followed = new HashSet<>();

  /** For a label, the last statement of its block from within which control jumps back to it. */
  private final Map<LabelStmt, Node> loopEnds = new HashMap<>();

  Gotos(PhpFile file) {
    visit(file);
  }

  public boolean isFollowed(GotoStmt jump) {
    return followed.contains(jump);
  }

  /** Where the loop that starts at a label ends; null when nothing jumps back to it. */
  public @Nullable Node endOfLoop(LabelStmt label) {
    return loopEnds.get(label);
  }

  /** Gives the jumps within a node that find no label there. */
  private List<GotoStmt> visit(Node node) {
    if (node instanceof GotoStmt jump) {
      return List.of(jump);
    }
    List<Node> children = new ArrayList<>();
    Map<String, LabelStmt> labels = new HashMap<>();
    node.forEachChild(
        child -> {
          children.add(child);
          if (child instanceof LabelStmt label) {
            labels.put(label.label().name(), label);
          }
        });
    List<GotoStmt> leaving = new ArrayList<>();
    for (Node child : children) {
      for (GotoStmt jump : visit(child)) {
        // A clause such as "else" is a block of its own, beside the statements of its parent.
        LabelStmt label = child instanceof Stmt ? labels.get(jump.label().name()) : null;
        if (label == null) {
          leaving.add(jump);
        } else {
          followed.add(jump);
          if (label.start() < child.start()) {
            loopEnds.put(label, child);
          }
        }
      }
    }
    return node instanceof FunctionLike ? List.of() : leaving;
  }
}
