package dev.howdah.internal.rules.operators;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is echoed can be turned into a string. */
final class EchoedValueRule extends NodeRule<EchoStmt> {
  private final Strictness strictness;

  EchoedValueRule(Strictness strictness) {
    super(EchoStmt.class, 2, "echo.nonString");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(EchoStmt echo, Scope scope) {
    List<RuleError> errors = List.of();
    for (int i = 0; i < echo.exprs().size(); i++) {
      Expr value = echo.exprs().get(i);
      Type failing = Conversions.failing(strictness, value, Type::toStringType, scope);
      if (failing != null) {
        errors =
            Lists.concat(
                errors,
                Reports.at(
                    value,
                    "echo.nonString",
                    "Parameter #"
                        + (i + 1)
                        + " ("
                        + failing.describe(Verbosity.VALUE)
                        + ") of echo cannot be converted to string."));
      }
    }
    return errors;
  }
}
