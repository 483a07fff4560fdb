package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A piece of an immutable syntax tree. Nodes are compared by identity and do not know their parent.
 * Parentheses make no node.
 */
public abstract class Node {
  private final NodeKind kind;
  private final int id;
  private final int start;
  private final int end;

  Node(NodeKind kind, int id, int start, int end) {
    this.kind = kind;
    this.id = id;
    this.start = start;
    this.end = end;
  }

  public final NodeKind kind() {
    return kind;
  }

  /** Unique in the file and below {@link PhpFile#nodeCount()}, or -1 for a synthetic node. */
  public final int id() {
    return id;
  }

  /** The offset of the first byte. A declaration starts at its attributes or modifiers. */
  public final int start() {
    return start;
  }

  /** The offset after the last byte. */
  public final int end() {
    return end;
  }

  /** Passes each direct child to the action, in source order. */
  public void forEachChild(Consumer<? super Node> action) {}

  static void visit(@Nullable Node child, Consumer<? super Node> action) {
    if (child != null) {
      action.accept(child);
    }
  }

  static void visitAll(@Nullable List<? extends Node> children, Consumer<? super Node> action) {
    if (children != null) {
      for (int i = 0; i < children.size(); i++) {
        action.accept(children.get(i));
      }
    }
  }

  @Override
  public String toString() {
    return kind + "[" + start + ".." + end + "]";
  }
}
