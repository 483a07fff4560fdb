package dev.howdah.rule;

import dev.howdah.extension.Extension;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Gathers data from every node of one class, for a {@link ProjectRule} or for the caller of an
 * analysis. One instance serves all threads, so it must keep no state between calls.
 *
 * @param <N> a syntax node class or interface, or one of the events in {@code dev.howdah.event}
 * @param <V> plain immutable data; a node, scope or type would keep its whole file in memory
 */
public interface Collector<N, V> extends Extension {
  Class<N> nodeType();

  /** What is worth keeping of this node, or null. */
  @Nullable V processNode(N node, Scope scope);
}
