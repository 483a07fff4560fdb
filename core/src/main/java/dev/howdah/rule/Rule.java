package dev.howdah.rule;

import dev.howdah.extension.Extension;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.scope.Scope;
import java.util.List;
import java.util.Set;

/**
 * A check that runs on every node of one class, after the flow of the enclosing function, or else
 * of the file, has converged. One instance serves all threads, so it must keep no state between
 * calls.
 *
 * @param <N> a syntax node class or interface, or one of the events in {@code dev.howdah.event}
 */
public interface Rule<N> extends Extension {
  Class<N> nodeType();

  /** For a broad {@link #nodeType} such as {@code Expr}: the only kinds wanted. Empty means all. */
  default Set<NodeKind> nodeKinds() {
    return Set.of();
  }

  /** The level from which the rule runs and what it reports. By default it always runs. */
  default RuleMetadata metadata() {
    return RuleMetadata.level(0);
  }

  List<RuleError> processNode(N node, Scope scope);
}
