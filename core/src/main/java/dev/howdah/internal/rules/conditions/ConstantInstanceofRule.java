package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.Name;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** An {@code instanceof} can go either way. */
final class ConstantInstanceofRule extends NodeRule<Instanceof> {
  private final Certainty certainty;

  ConstantInstanceofRule(Certainty certainty) {
    super(Instanceof.class, Certainty.metadata("instanceof.always"));
    this.certainty = certainty;
  }

  @Override
  public List<RuleError> processNode(Instanceof test, Scope scope) {
    Trinary truth = certainty.truthOf(test, scope);
    if (certainty.tolerates(truth, test, scope)) {
      return List.of();
    }
    Type target =
        test.classRef() instanceof Name name
            ? scope.getReflectionProvider().objectType(scope.resolveName(name))
            : certainty.typeOf((Expr) test.classRef(), scope);
    if (target.isObject().no() && target.isString().no()) {
      return List.of();
    }
    return certainty.report(
        test,
        scope,
        Certainty.identifier("instanceof.always", truth),
        "Instanceof between "
            + Naming.type(certainty.typeOf(test.expr(), scope))
            + " and "
            + target.describe(Verbosity.recommended(target, null))
            + " will always evaluate to "
            + truth.yes()
            + ".");
  }
}
