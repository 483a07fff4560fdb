package dev.howdah.internal.rules.symbols;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Superglobals;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Param;
import dev.howdah.scope.Scope;

/** A closure captures only variables that PHP lets it capture. */
final class ClosureUseRule extends GatheringRule<ClosureExpr> {

  ClosureUseRule() {
    super(
        ClosureExpr.class, 0, "closure.useThis", "closure.useSuperGlobal", "closure.useDuplicate");
  }

  @Override
  protected void check(ClosureExpr closure, Scope scope, Complaints complaints) {
    for (ClosureUse use : closure.uses()) {
      String name = requireNonNull(use.variable().name());
      complaints.on(use);
      if (use.variable().isThis()) {
        complaints.fatal("closure.useThis", "Cannot use $this as lexical variable.");
      } else if (Superglobals.includes(name)) {
        complaints.fatal(
            "closure.useSuperGlobal",
            "Cannot use superglobal variable $" + name + " as lexical variable.");
      } else if (hasParameter(closure, name)) {
        complaints.fatal(
            "closure.useDuplicate",
            "Cannot use lexical variable $"
                + name
                + " since a parameter with the same name already exists.");
      }
    }
  }

  private static boolean hasParameter(ClosureExpr closure, String name) {
    for (Param param : closure.params()) {
      if (param.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
