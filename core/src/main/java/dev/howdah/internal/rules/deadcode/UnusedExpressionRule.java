package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.PureStatement;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.OperatorNames;
import dev.howdah.php.ExprPrinter;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Ternary;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/**
 * An expression that stands as a statement does something. Calls by name have rules of their own.
 */
final class UnusedExpressionRule extends NodeRule<PureStatement> {
  UnusedExpressionRule() {
    super(
        PureStatement.class,
        4,
        "expr.resultUnused",
        "ternary.resultUnused",
        "booleanAnd.resultUnused",
        "booleanOr.resultUnused",
        "logicalAnd.resultUnused",
        "logicalOr.resultUnused",
        "logicalXor.resultUnused");
  }

  @Override
  public List<RuleError> processNode(PureStatement statement, Scope scope) {
    Expr expr = statement.node();
    String family = expr instanceof BinaryOp op ? OperatorNames.ofLogical(op.operator()) : null;
    // `$a = $b and $c` assigns before the operator applies, which is seldom what was meant.
    if (family != null && (!statement.hasAssignment() || family.startsWith("logical"))) {
      return List.of(
          RuleError.of(
              family + ".resultUnused",
              "Unused result of \"" + ((BinaryOp) expr).operator().symbol() + "\" operator."));
    }
    if (statement.hasAssignment() || isExempt(expr, scope)) {
      return List.of();
    }
    if (expr instanceof Ternary) {
      return List.of(RuleError.of("ternary.resultUnused", "Unused result of ternary operator."));
    }
    return List.of(RuleError.of("expr.resultUnused", doesNothing(expr)));
  }

  static String doesNothing(Expr expr) {
    String code = ExprPrinter.print(expr);
    int lineEnd = code.indexOf('\n');
    return "Expression \""
        + (lineEnd < 0 ? code : code.substring(0, lineEnd) + "…")
        + "\" on a separate line does not do anything.";
  }

  private static boolean isExempt(Expr expr, Scope scope) {
    return switch (expr.kind()) {
      case METHOD_CALL, STATIC_CALL, CLOSURE_EXPR -> true;
      case NEW -> ((New) expr).classRef() instanceof Name;
      case FUNC_CALL ->
          !(((FuncCall) expr).callee() instanceof Expr callee)
              || !scope.getType(callee).isCallable().yes();
      case CAST -> ((Cast) expr).castKind() == CastKind.VOID;
      default -> false;
    };
  }
}
