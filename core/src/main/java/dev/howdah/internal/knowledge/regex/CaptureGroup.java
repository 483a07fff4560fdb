package dev.howdah.internal.knowledge.regex;

import dev.howdah.internal.knowledge.regex.syntax.RegexNode;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A capturing group and the turns that a match must take to reach it.
 *
 * @param path the turns from the outermost inwards; a group without any always takes part
 * @param topLevel whether no other capturing group encloses it
 */
record CaptureGroup(
    int number, @Nullable String name, Type type, List<CaptureGroup.Turn> path, boolean topLevel) {
  /**
   * A branch of an alternation, or the entry into a part that may be skipped.
   *
   * @param fork tells the places in the pattern apart
   * @param branches zero for a part that may be skipped
   */
  record Turn(int fork, int branch, int branches) {}

  static List<CaptureGroup> allOf(RegexNode root) {
    Finder finder = new Finder();
    finder.visit(root, List.of(), true, true);
    return finder.found;
  }

  boolean isCertainAfter(List<Turn> taken) {
    return path.size() <= taken.size() && taken.subList(0, path.size()).equals(path);
  }

  private static final class Finder {
    final List<CaptureGroup> found = new ArrayList<>();
    private int forks;

    void visit(RegexNode node, List<Turn> path, boolean topLevel, boolean listsLiterals) {
      if (node instanceof RegexNode.Capture capture) {
        found.add(
            new CaptureGroup(
                capture.number(),
                capture.name(),
                MatchedText.typeOf(capture.body(), listsLiterals),
                path,
                topLevel));
      }
      boolean skippable =
          (node instanceof RegexNode.Repeat repeat && repeat.min() == 0)
              || (node instanceof RegexNode.Lookaround look && look.negative());
      boolean varies =
          (node instanceof RegexNode.Repeat repeat && repeat.max() > 1)
              || (node instanceof RegexNode.Cluster cluster && cluster.resetsNumbers());
      int fork = forks++;
      List<RegexNode> children = node.children();
      for (int i = 0; i < children.size(); i++) {
        List<Turn> inner = path;
        if (skippable || node instanceof RegexNode.Choice) {
          inner = new ArrayList<>(path);
          inner.add(new Turn(fork, i, skippable ? 0 : children.size()));
        }
        visit(
            children.get(i),
            inner,
            topLevel && !(node instanceof RegexNode.Capture),
            listsLiterals && !varies);
      }
    }
  }
}
