package dev.howdah.fuzz;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SyntaxError;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Any bytes parse to a tree whose nodes and errors lie inside the file. */
public final class PhpFuzzTarget {
  private static final int[] VERSIONS = {70400, 80000, 80500};

  private PhpFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    PhpFile file = PhpParser.parse(input, VERSIONS[input.length % VERSIONS.length]);
    for (SyntaxError error : file.errors()) {
      checkRange(error.message(), error.start(), error.end(), input.length);
    }
    BitSet ids = new BitSet();
    Deque<Node> pending = new ArrayDeque<>(List.of(file));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      checkRange(node, node.start(), node.end(), input.length);
      if (node.id() < 0 || node.id() >= file.nodeCount() || ids.get(node.id())) {
        throw new AssertionError(node + " has the id " + node.id());
      }
      ids.set(node.id());
      node.forEachChild(pending::push);
    }
  }

  private static void checkRange(Object what, int start, int end, int length) {
    if (start < 0 || start > end || end > length) {
      throw new AssertionError(what + " spans " + start + ".." + end + " of " + length);
    }
  }
}
