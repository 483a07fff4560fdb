package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Throw;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is thrown is a {@code Throwable}. */
final class ThrownValueRule extends NodeRule<Throw> {
  private final Strictness strictness;
  private final Type throwable;

  ThrownValueRule(RuleContext context) {
    super(Throw.class, 3, "throw.notThrowable", "class.notFound");
    strictness = context.strictness();
    throwable = context.reflection().objectType("Throwable");
  }

  @Override
  public List<RuleError> processNode(Throw node, Scope scope) {
    Strictness.Subject subject =
        strictness.subject(scope, node.expr(), part -> throwable.isSuperTypeOf(part).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, node.expr(), () -> "Throwing object of");
    }
    return throwable.isSuperTypeOf(subject.type()).yes()
        ? List.of()
        : Reports.marking(
            node.expr(),
            "throw.notThrowable",
            "Invalid type " + subject.type().describe(Verbosity.TYPE_ONLY) + " to throw.");
  }
}
