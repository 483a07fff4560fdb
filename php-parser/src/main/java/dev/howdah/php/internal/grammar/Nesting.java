package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bounds the depth of the parser's recursion. */
final class Nesting {
  /** Abandons the parse of a file that is nested too deeply. */
  static final class TooDeepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeepException() {
      super(null, null, false, false);
    }
  }

  private final int limit;
  private int depth;

  Nesting(int limit) {
    this.limit = limit;
  }

  /** A node that lies deeper than the limit, which only a chain can bring about. */
  static @Nullable Node firstBelow(PhpFile file, int maxDepth) {
    List<Node> level = file.nodeCount() > maxDepth ? List.of(file) : List.of();
    for (int depth = 0; depth <= maxDepth && !level.isEmpty(); depth++) {
      List<Node> next = new ArrayList<>();
      level.forEach(node -> node.forEachChild(next::add));
      level = next;
    }
    return level.isEmpty() ? null : level.get(0);
  }

  void enter() {
    if (++depth > limit) {
      throw new TooDeepException();
    }
  }

  void leave() {
    depth--;
  }
}
