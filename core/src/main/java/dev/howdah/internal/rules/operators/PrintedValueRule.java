package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Print;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is printed can be turned into a string. */
final class PrintedValueRule extends NodeRule<Print> {
  private final Strictness strictness;

  PrintedValueRule(Strictness strictness) {
    super(Print.class, 2, "print.nonString");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(Print print, Scope scope) {
    Type failing = Conversions.failing(strictness, print.expr(), Type::toStringType, scope);
    return failing == null
        ? List.of()
        : Reports.at(
            print.expr(),
            "print.nonString",
            "Parameter "
                + failing.describe(Verbosity.VALUE)
                + " of print cannot be converted to string.");
  }
}
