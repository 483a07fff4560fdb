package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Whether a value can be called. */
final class CallableCheck {
  private final Strictness strictness;
  private final boolean reportsMaybes;

  CallableCheck(RuleContext context) {
    strictness = context.strictness();
    reportsMaybes = context.flag("reportMaybes");
  }

  Strictness.Subject subject(Expr callee, Scope scope) {
    return strictness.subject(scope, callee, part -> part.isCallable().yes());
  }

  /** Reports in a sentence that starts with {@code lead}. */
  List<RuleError> check(Expr callee, Type type, String lead) {
    Trinary callable = type.isCallable();
    return callable.yes() || (callable.maybe() && !reportsMaybes)
        ? List.of()
        : Reports.marking(
            callee,
            "callable.nonCallable",
            lead
                + " "
                + type.describe(Verbosity.VALUE)
                + (callable.no()
                    ? " but it's not a callable."
                    : " but it might not be a callable."));
  }
}
