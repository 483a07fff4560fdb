package dev.howdah.internal.rules.support;

import dev.howdah.event.Event;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.List;

/**
 * A rule that can find several faults in one node, and gathers them in {@link Complaints}. On a
 * declaration they mark its name, unless the rule says otherwise.
 */
public abstract class GatheringRule<N> extends NodeRule<N> {
  protected GatheringRule(Class<N> nodeType, int level, String... identifiers) {
    super(nodeType, level, identifiers);
  }

  protected GatheringRule(Class<N> nodeType, RuleMetadata metadata) {
    super(nodeType, metadata);
  }

  @Override
  public final List<RuleError> processNode(N node, Scope scope) {
    Complaints complaints = new Complaints();
    check(
        node,
        scope,
        complaints.marking(
            Naming.nameOf(node instanceof Event event ? event.node() : (Node) node)));
    return complaints.build();
  }

  protected abstract void check(N node, Scope scope, Complaints complaints);
}
