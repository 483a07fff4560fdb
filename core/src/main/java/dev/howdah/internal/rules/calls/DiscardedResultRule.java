package dev.howdah.internal.rules.calls;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Verbosity;
import java.util.List;

/**
 * The result of a {@code #[\NoDiscard]} callee is used, and {@code (void)} is kept for such
 * callees.
 */
final class DiscardedResultRule extends NodeRule<ExpressionStmt> {
  DiscardedResultRule() {
    super(
        ExpressionStmt.class,
        0,
        "function.resultDiscarded",
        "method.resultDiscarded",
        "staticMethod.resultDiscarded",
        "callable.resultDiscarded",
        "function.inVoidCast",
        "method.inVoidCast",
        "staticMethod.inVoidCast",
        "callable.inVoidCast");
  }

  @Override
  public List<RuleError> processNode(ExpressionStmt statement, Scope scope) {
    Expr expr =
        statement.expr() instanceof Cast cast && cast.castKind() == CastKind.VOID
            ? cast.operand()
            : statement.expr();
    boolean inVoidCast = statement.expr() instanceof Cast;
    Call call =
        expr instanceof CallLike node && !(node instanceof New) ? scope.getCall(node) : null;
    if (call == null) {
      return List.of();
    }
    Trinary mustBeUsed = call.declaredSignature().mustUseResult();
    if (inVoidCast ? !mustBeUsed.no() : !mustBeUsed.yes()) {
      return List.of();
    }
    CallSubject subject = subjectOf(call, scope);
    String noun =
        subject.kind() == CallSubject.Kind.CALLABLE
            ? "callable"
            : subject.kind() == CallSubject.Kind.FUNCTION ? "function" : "method";
    return inVoidCast
        ? List.of(
            RuleError.of(
                subject.kind().identifier("inVoidCast"),
                "Call to "
                    + subject.phrase()
                    + " in (void) cast but "
                    + noun
                    + " allows discarding return value."))
        : Reports.fatal(
            subject.kind().identifier("resultDiscarded"),
            "Call to " + subject.phrase() + " on a separate line discards return value.");
  }

  private static CallSubject subjectOf(Call call, Scope scope) {
    if (call.node() instanceof FuncCall node && node.callee() instanceof Expr value) {
      return new CallSubject(
          CallSubject.Kind.CALLABLE,
          () -> "callable " + scope.getType(value).describe(Verbosity.VALUE));
    }
    Invokable callee = requireNonNull(call.callee());
    if (!(callee instanceof MethodReflection method)) {
      return new CallSubject(CallSubject.Kind.FUNCTION, () -> callee.name() + "()");
    }
    CallSubject.Kind kind =
        call.node() instanceof MethodCall
            ? CallSubject.Kind.METHOD
            : method.isStatic() ? CallSubject.Kind.STATIC_METHOD : CallSubject.Kind.SCOPED_METHOD;
    return new CallSubject(kind, () -> Naming.method(method));
  }
}
