package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What stands before {@code ?->} can be null. */
final class NeedlessNullsafeRule extends NodeRule<Expr> {
  private final Certainty certainty;

  NeedlessNullsafeRule(Certainty certainty) {
    super(Expr.class, 4, "nullsafe.neverNull");
    this.certainty = certainty;
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.METHOD_CALL, NodeKind.PROPERTY_FETCH);
  }

  @Override
  public List<RuleError> processNode(Expr expr, Scope scope) {
    if (expr instanceof MethodCall call && call.nullsafe()) {
      return check(call.receiver(), "method call", scope);
    }
    return expr instanceof PropertyFetch fetch
            && fetch.nullsafe()
            && !scope.isUndefinedExpressionAllowed(fetch)
        ? check(fetch.receiver(), "property access", scope)
        : List.of();
  }

  private List<RuleError> check(Expr receiver, String use, Scope scope) {
    Type type = certainty.typeOf(receiver, scope);
    return type.isNull().no()
        ? Reports.marking(
            receiver,
            "nullsafe.neverNull",
            "Using nullsafe "
                + use
                + " on non-nullable type "
                + Naming.type(type)
                + ". Use -> instead.")
        : List.of();
  }
}
