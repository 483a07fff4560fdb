package dev.howdah.internal.flow;

import dev.howdah.extension.Extension;
import dev.howdah.php.ast.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Receives the nodes and events of the last pass. The facts are complete only later. */
public interface FlowListener {
  /** Whether {@link #visit} has any use for this node or event. */
  boolean wants(Object subject);

  void visit(Object subject, FlowScope scope);

  /** Runs the walk of a named function, after which the facts about all within it are complete. */
  default <T> T converge(Supplier<T> function) {
    return function.get();
  }

  /** Whether a trait is also walked where it is declared, as if it were a class. */
  default boolean wantsBareTraits() {
    return false;
  }

  /**
   * The engine, or the extension if one is given, threw while it worked on {@code node}. A {@link
   * CancellationException} is to be thrown on.
   */
  void failed(@Nullable Extension extension, Node node, FlowScope scope, RuntimeException failure);
}
