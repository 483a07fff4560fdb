package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.reflection.internal.InfixTypes;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An arithmetic, bitwise or string operator is defined for its operands. */
final class BinaryOperandsRule extends NodeRule<Expr> {
  private static final Set<InfixOperator> CHECKED =
      EnumSet.of(
          InfixOperator.PLUS,
          InfixOperator.MINUS,
          InfixOperator.MUL,
          InfixOperator.DIV,
          InfixOperator.MOD,
          InfixOperator.POW,
          InfixOperator.CONCAT,
          InfixOperator.SHIFT_LEFT,
          InfixOperator.SHIFT_RIGHT,
          InfixOperator.BITWISE_AND,
          InfixOperator.BITWISE_OR,
          InfixOperator.BITWISE_XOR);

  private final Strictness strictness;
  private final int phpVersion;

  BinaryOperandsRule(RuleContext context) {
    super(Expr.class, 2, "binaryOp.invalid", "assignOp.invalid");
    strictness = context.strictness();
    phpVersion = context.phpVersion();
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.BINARY_OP, NodeKind.ASSIGN_OP);
  }

  @Override
  public List<RuleError> processNode(Expr node, Scope scope) {
    if (node instanceof BinaryOp op && fails(op.operator(), op.left(), op.right(), scope)) {
      return report("binaryOp.invalid", op.operator().symbol(), op.left(), op.right(), scope);
    }
    if (node instanceof AssignOp op && fails(op.operator(), op.target(), op.value(), scope)) {
      return report(
          "assignOp.invalid", op.operator().symbol() + "=", op.target(), op.value(), scope);
    }
    return List.of();
  }

  private boolean fails(InfixOperator operator, Expr leftExpr, Expr rightExpr, Scope scope) {
    if (!CHECKED.contains(operator)) {
      return false;
    }
    Type left = strictness.subject(scope, leftExpr, part -> suits(operator, part)).type();
    Type right = strictness.subject(scope, rightExpr, part -> suits(operator, part)).type();
    if (left.isError() || right.isError()) {
      return false;
    }
    return operator == InfixOperator.CONCAT
        ? !suits(operator, left) || !suits(operator, right)
        : InfixTypes.apply(operator, left, right, phpVersion).isError();
  }

  private static boolean suits(InfixOperator operator, Type operand) {
    if (operator == InfixOperator.CONCAT) {
      return operand.isString().yes() || !operand.toStringType().isError();
    }
    return !operand.toNumber().isError()
        || (operator == InfixOperator.PLUS && operand.isArray().yes());
  }

  private static List<RuleError> report(
      String identifier, String symbol, Expr left, Expr right, Scope scope) {
    return List.of(
        RuleError.of(
            identifier,
            "Binary operation \""
                + symbol
                + "\" between "
                + scope.getType(left).describe(Verbosity.VALUE)
                + " and "
                + scope.getType(right).describe(Verbosity.VALUE)
                + " results in an error."));
  }
}
