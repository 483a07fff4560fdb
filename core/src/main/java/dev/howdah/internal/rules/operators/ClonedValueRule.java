package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is cloned is an object. */
final class ClonedValueRule implements Rule<Clone> {
  private final Strictness strictness;

  ClonedValueRule(Strictness strictness) {
    this.strictness = strictness;
  }

  @Override
  public Class<Clone> nodeType() {
    return Clone.class;
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(3, "clone.nonObject", "class.notFound");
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
