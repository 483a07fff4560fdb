package dev.howdah.internal.flow;

import dev.howdah.extension.Extension;
import dev.howdah.php.ast.Node;
import org.jspecify.annotations.Nullable;

/**
 * Receives the nodes and events of the last pass. The facts are complete only when the flow ends.
 */
public interface FlowListener {
  /** Whether {@link #visit} has any use for this node or event. */
  boolean wants(Object subject);

  void visit(Object subject, FlowScope scope);

  /** The engine, or the extension if one is given, threw while it worked on {@code node}. */
  void failed(@Nullable Extension extension, Node node, FlowScope scope, RuntimeException failure);
}
