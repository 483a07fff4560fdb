package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.OperatorNames;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** A comparison can go either way. */
final class ConstantComparisonRule extends NodeRule<BinaryOp> {
  private final Certainty certainty;

  ConstantComparisonRule(Certainty certainty) {
    super(
        BinaryOp.class,
        Certainty.metadata(
            "identical.always",
            "notIdentical.always",
            "equal.always",
            "notEqual.always",
            "smaller.always",
            "smallerOrEqual.always",
            "greater.always",
            "greaterOrEqual.always"));
    this.certainty = certainty;
  }

  @Override
  public List<RuleError> processNode(BinaryOp op, Scope scope) {
    String family = OperatorNames.ofComparison(op.operator());
    Trinary truth = family == null ? Trinary.MAYBE : certainty.truthOf(op, scope);
    if (truth.maybe()) {
      return List.of();
    }
    String kind =
        switch (op.operator()) {
          case IDENTICAL, NOT_IDENTICAL -> "Strict";
          case EQUAL, NOT_EQUAL -> "Loose";
          default -> null;
        };
    if (kind != null && certainty.tolerates(truth, op, scope)) {
      return List.of();
    }
    String symbol = op.operator().symbol();
    String operands =
        operands(certainty.typeOf(op.left(), scope), certainty.typeOf(op.right(), scope));
    return certainty.report(
        op,
        scope,
        Certainty.identifier(family + ".always", truth),
        kind == null
            ? "Comparison operation \""
                + symbol
                + "\" between "
                + operands
                + " is always "
                + truth.yes()
                + "."
            : kind
                + " comparison using "
                + symbol
                + " between "
                + operands
                + " will always evaluate to "
                + truth.yes()
                + ".");
  }

  private static String operands(Type left, Type right) {
    Verbosity verbosity =
        differInCase(left, right) || differInCase(right, left)
            ? Verbosity.PRECISE
            : Verbosity.VALUE;
    return left.describe(verbosity) + " and " + right.describe(verbosity);
  }

  /** Whether letter case is the reason, which only the precise description shows. */
  private static boolean differInCase(Type constant, Type general) {
    return constant.isConstantScalarValue().yes()
        && !constant.isString().no()
        && !general.isConstantScalarValue().yes()
        && !general.isString().no()
        && (constant.isLowercaseString().agree(general.isLowercaseString()).maybe()
            || constant.isUppercaseString().agree(general.isUppercaseString()).maybe());
  }
}
