package dev.howdah.internal.rules.operators;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ExprPrinter;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is put into a string can be turned into one. */
final class InterpolatedValueRule extends NodeRule<InterpolatedString> {
  private final Strictness strictness;

  InterpolatedValueRule(Strictness strictness) {
    super(InterpolatedString.class, 2, "encapsedStringPart.nonString");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(InterpolatedString string, Scope scope) {
    List<RuleError> errors = List.of();
    for (Expr part : string.parts()) {
      Type failing =
          part instanceof StringLiteral
              ? null
              : Conversions.failing(strictness, part, Type::toStringType, scope);
      if (failing != null) {
        errors =
            Lists.concat(
                errors,
                Reports.at(
                    part,
                    "encapsedStringPart.nonString",
                    "Part "
                        + ExprPrinter.print(part)
                        + " ("
                        + failing.describe(Verbosity.VALUE)
                        + ") of encapsed string cannot be cast to string."));
      }
    }
    return errors;
  }
}
