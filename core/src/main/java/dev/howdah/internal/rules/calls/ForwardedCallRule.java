package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** The callable given to {@code call_user_func} gets the arguments that it takes. */
final class ForwardedCallRule extends NodeRule<FuncCall> {
  private static final CallSubject SUBJECT =
      new CallSubject(CallSubject.Kind.FORWARDED, () -> "callable passed to call_user_func()");

  private final ArgumentCheck arguments;

  ForwardedCallRule(RuleContext context) {
    super(
        FuncCall.class,
        RuleMetadata.level(5).and(ArgumentCheck.identifiers(CallSubject.Kind.FORWARDED)));
    arguments = new ArgumentCheck(context);
  }

  @Override
  public List<RuleError> processNode(FuncCall node, Scope scope) {
    Call call = scope.getCall(node);
    Arg callback = call != null && call.name().equals("call_user_func") ? call.argument(0) : null;
    if (callback == null || callback.unpack()) {
      return List.of();
    }
    Type type = scope.getType(callback.value());
    List<Signature> signatures = type.isCallable().yes() ? type.getCallSignatures() : List.of();
    if (signatures.isEmpty()) {
      return List.of();
    }
    List<Arg> rest = new ArrayList<>(node.args());
    rest.remove(callback);
    FuncCall forwarded = Exprs.at(node).call(callback.value(), rest);
    return arguments.check(scope.resolveCall(forwarded, signatures), scope, SUBJECT);
  }
}
