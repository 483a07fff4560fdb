package dev.howdah.internal.rules.calls;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.Invokable;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.List;

/** A function that is called by name exists and gets the arguments that it takes. */
final class FunctionCallRule extends NodeRule<FuncCall> {
  private final ArgumentCheck arguments;
  private final boolean checksCase;

  FunctionCallRule(RuleContext context) {
    super(
        FuncCall.class,
        RuleMetadata.level(0, "function.notFound", "function.nameCase")
            .and(ArgumentCheck.identifiers(CallSubject.Kind.FUNCTION)));
    arguments = new ArgumentCheck(context);
    checksCase = context.flag("checkFunctionNameCase");
  }

  @Override
  public List<RuleError> processNode(FuncCall node, Scope scope) {
    if (!(node.callee() instanceof Name name)) {
      return List.of();
    }
    Call call = scope.getCall(node);
    Invokable function =
        call != null ? call.callee() : scope.getReflectionProvider().findFunction(name);
    String written = Syntax.lastResort(name);
    if (function == null) {
      return scope.isInFunctionExists(written) || scope.isInFunctionExists(name.resolved())
          ? List.of()
          : Reports.marking(name, "function.notFound", "Function " + written + " not found.");
    }
    List<RuleError> errors =
        call == null
            ? List.of()
            : arguments.check(
                call, scope, new CallSubject(CallSubject.Kind.FUNCTION, function::name));
    if (checksCase
        && !function.name().equals(name.resolved())
        && !function.name().equals(written)
        && !function.name().endsWith("\\" + written)) {
      String message =
          node.isFirstClassCallable()
              ? "Function " + function.name() + "() used with incorrect case: " + written + "."
              : "Call to function " + function.name() + "() with incorrect case: " + written;
      return Lists.concat(Reports.marking(name, "function.nameCase", message), errors);
    }
    return errors;
  }
}
