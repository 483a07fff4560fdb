package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What {@code foreach} goes over is iterable. */
final class ForeachSubjectRule extends NodeRule<ForeachStmt> {
  private final Strictness strictness;

  ForeachSubjectRule(RuleContext context) {
    super(ForeachStmt.class, 3, "foreach.nonIterable", "class.notFound");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(ForeachStmt loop, Scope scope) {
    Strictness.Subject subject =
        strictness.subject(scope, loop.expr(), part -> part.isIterable().yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, loop.expr(), () -> "Iterating over an object of");
    }
    return subject.type().isIterable().yes()
        ? List.of()
        : Reports.at(
            loop.expr(),
            "foreach.nonIterable",
            "Argument of an invalid type "
                + subject.type().describe(Verbosity.TYPE_ONLY)
                + " supplied for foreach, only iterables are supported.");
  }
}
