package dev.howdah.internal.rules.support;

import dev.howdah.event.Event;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.List;

/** A rule that can find several faults in one declaration, and marks its name by default. */
public abstract class DeclarationRule<N> extends NodeRule<N> {
  protected DeclarationRule(Class<N> nodeType, int level, String... identifiers) {
    super(nodeType, level, identifiers);
  }

  protected DeclarationRule(Class<N> nodeType, RuleMetadata metadata) {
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
