package dev.howdah.internal.query;

import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Ways through a syntax tree that need no deep stack. */
final class Trees {
  private Trees() {}

  /** The nodes that hold the byte at an offset, from the innermost to the file. */
  static List<Node> around(PhpFile file, int offset) {
    List<Node> path = new ArrayList<>(List.of(file));
    for (int depth = 0; depth < path.size(); depth++) {
      int size = path.size();
      path.get(depth)
          .forEachChild(
              child -> {
                if (path.size() == size && child.start() <= offset && offset < child.end()) {
                  path.add(child);
                }
              });
    }
    Collections.reverse(path);
    return path;
  }

  /**
   * Visits a node, and the children of each node for which the visitor says so, in no set order.
   */
  static void walk(Node root, Predicate<Node> visitor) {
    Deque<Node> pending = new ArrayDeque<>();
    Consumer<Node> push = pending::push;
    for (Node node = root; node != null; node = pending.poll()) {
      if (visitor.test(node)) {
        node.forEachChild(push);
      }
    }
  }

  /** Where the word that ends at an offset starts, with its {@code $} if it has one. */
  static int wordStart(SourceText text, int offset) {
    int start = offset;
    while (start > 0 && isWordPart(text.byteAt(start - 1))) {
      start--;
    }
    return start > 0 && text.byteAt(start - 1) == '$' ? start - 1 : start;
  }

  static boolean isWordPart(byte b) {
    return b < 0 || b == '_' || Character.isLetterOrDigit(b);
  }
}
