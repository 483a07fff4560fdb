package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What {@code foreach} goes over is iterable. */
final class ForeachSubjectRule implements Rule<ForeachStmt> {
  private final Strictness strictness;

  ForeachSubjectRule(RuleContext context) {
    strictness = context.strictness();
  }

  @Override
  public Class<ForeachStmt> nodeType() {
    return ForeachStmt.class;
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(3, "foreach.nonIterable", "class.notFound");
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
