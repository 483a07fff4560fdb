package dev.howdah.php.internal.tree;

/** Hands out the ids of nodes. It is not exported, which keeps the node factory out of the API. */
public final class NodeIds {
  /** For nodes that stand in no file. Safe for many threads. */
  public static final NodeIds NONE = new NodeIds(-1);

  private int next;

  private NodeIds(int first) {
    next = first;
  }

  /** Counts the nodes of one file from 0, for one thread. */
  public static NodeIds ofFile() {
    return new NodeIds(0);
  }

  public int next() {
    return next < 0 ? -1 : next++;
  }
}
