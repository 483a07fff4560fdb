package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A closure uses the variables that it imports. */
final class UnusedClosureUseRule extends NodeRule<ClosureExpr> {
  private final boolean preciseLines;

  UnusedClosureUseRule(boolean preciseLines) {
    super(ClosureExpr.class, 1, "closure.unusedUse");
    this.preciseLines = preciseLines;
  }

  @Override
  public List<RuleError> processNode(ClosureExpr closure, Scope scope) {
    if (closure.uses().isEmpty()) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (Variable variable :
        UnusedVariables.among(
            closure.uses().stream().map(ClosureUse::variable).toList(), closure.body(), scope)) {
      RuleErrorBuilder error =
          RuleErrorBuilder.message("Anonymous function has an unused use $" + variable.name() + ".")
              .identifier("closure.unusedUse");
      errors.add((preciseLines ? error.at(variable) : error.range(variable)).build());
    }
    return errors;
  }
}
