package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.New;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** What stands before {@code (...)} can be made into a closure. */
final class CallableCreationRule extends NodeRule<CallLike> {
  private final CallableCheck callables;
  private final boolean supported;

  CallableCreationRule(RuleContext context) {
    super(CallLike.class, 0, "callable.notSupported", "callable.nonCallable", "class.notFound");
    callables = new CallableCheck(context);
    supported = context.phpVersion() >= 80100;
  }

  @Override
  public List<RuleError> processNode(CallLike node, Scope scope) {
    if (!node.isFirstClassCallable()) {
      return List.of();
    }
    if (node instanceof New) {
      return Reports.fatal(
          "callable.notSupported", "Cannot create callable from the new operator.");
    }
    if (!supported) {
      return Reports.fatal(
          "callable.notSupported",
          "First-class callables are supported only on PHP 8.1 and later.");
    }
    if (!(node instanceof FuncCall call && call.callee() instanceof Expr callee)) {
      return List.of();
    }
    Strictness.Subject subject = callables.subject(callee, scope);
    return subject.isSkipped()
        ? Reports.unknownClasses(subject, callee, () -> "Creating callable from")
        : callables.check(callee, subject.type(), "Creating callable from");
  }
}
