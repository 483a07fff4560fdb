package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is cloned is an object. */
final class ClonedValueRule extends NodeRule<Clone> {
  private final Strictness strictness;

  ClonedValueRule(Strictness strictness) {
    super(Clone.class, 3, "clone.nonObject", "class.notFound");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(Clone clone, Scope scope) {
    Strictness.Subject subject =
        strictness.subject(scope, clone.expr(), part -> part.isCloneable().yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, clone.expr(), () -> "Cloning object of");
    }
    if (subject.type().isCloneable().yes()) {
      return List.of();
    }
    String variable =
        clone.expr() instanceof Variable named && named.name() != null
            ? "non-object variable $" + named.name() + " of type "
            : "";
    return List.of(
        RuleError.of(
            "clone.nonObject",
            "Cannot clone " + variable + subject.type().describe(Verbosity.TYPE_ONLY) + "."));
  }
}
