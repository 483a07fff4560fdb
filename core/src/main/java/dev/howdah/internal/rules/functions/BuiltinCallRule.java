package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.List;
import java.util.Set;

/** A rule on the calls of some functions. */
abstract class BuiltinCallRule extends NodeRule<FuncCall> {
  private final Set<String> functions;

  BuiltinCallRule(RuleMetadata metadata, String... functions) {
    super(FuncCall.class, metadata);
    this.functions = Set.of(functions);
  }

  @Override
  public final List<RuleError> processNode(FuncCall node, Scope scope) {
    Call call = scope.getCall(node);
    return call != null && functions.contains(call.name()) ? check(call, scope) : List.of();
  }

  abstract List<RuleError> check(Call call, Scope scope);
}
