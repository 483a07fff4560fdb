package dev.howdah.internal.rules.symbols;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Param;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.List;
import java.util.Set;

/** A closure captures only variables that PHP lets it capture. */
final class ClosureUseRule extends NodeRule<ClosureExpr> {
  private static final Set<String> SUPERGLOBALS =
      Set.of(
          "GLOBALS",
          "_SERVER",
          "_GET",
          "_POST",
          "_FILES",
          "_COOKIE",
          "_SESSION",
          "_REQUEST",
          "_ENV");

  ClosureUseRule() {
    super(
        ClosureExpr.class, 0, "closure.useThis", "closure.useSuperGlobal", "closure.useDuplicate");
  }

  @Override
  public List<RuleError> processNode(ClosureExpr closure, Scope scope) {
    List<RuleError> errors = List.of();
    for (ClosureUse use : closure.uses()) {
      String name = requireNonNull(use.variable().name());
      if (use.variable().isThis()) {
        errors = add(errors, use, "closure.useThis", "Cannot use $this as lexical variable.");
      } else if (SUPERGLOBALS.contains(name)) {
        errors =
            add(
                errors,
                use,
                "closure.useSuperGlobal",
                "Cannot use superglobal variable $" + name + " as lexical variable.");
      } else if (hasParameter(closure, name)) {
        errors =
            add(
                errors,
                use,
                "closure.useDuplicate",
                "Cannot use lexical variable $"
                    + name
                    + " since a parameter with the same name already exists.");
      }
    }
    return errors;
  }

  private static boolean hasParameter(ClosureExpr closure, String name) {
    for (Param param : closure.params()) {
      if (param.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static List<RuleError> add(
      List<RuleError> errors, ClosureUse use, String identifier, String message) {
    return Lists.concat(
        errors,
        List.of(
            RuleErrorBuilder.message(message)
                .identifier(identifier)
                .at(use)
                .nonIgnorable()
                .build()));
  }
}
