package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.ErrorExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.OmittedExpr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What is assigned to, or referred to, is a place that always exists. */
final class AssignmentTargetRule extends NodeRule<Expr> {
  AssignmentTargetRule() {
    super(Expr.class, 0, "nullsafe.assign", "nullsafe.byRef", "assign.invalidExpr");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.ASSIGN, NodeKind.ASSIGN_REF, NodeKind.ASSIGN_OP);
  }

  @Override
  public List<RuleError> processNode(Expr node, Scope scope) {
    if (node instanceof AssignRef assign) {
      return Syntax.hasNullsafeLink(assign.value()) && !Syntax.hasNullsafeLink(assign.target())
          ? Reports.fatal(
              "nullsafe.byRef",
              "Nullsafe operator cannot be on right side of assignment by reference.")
          : check(assign.target());
    }
    return node instanceof Assign assign
        ? check(assign.target())
        : node instanceof AssignOp assign ? check(assign.target()) : List.of();
  }

  private static List<RuleError> check(Expr target) {
    if (target instanceof ListExpr list) {
      for (ArrayItem item : list.items()) {
        List<RuleError> errors =
            item.value() instanceof OmittedExpr ? List.of() : check(item.value());
        if (!errors.isEmpty()) {
          return errors;
        }
      }
      return List.of();
    }
    if (Syntax.hasNullsafeLink(target)) {
      return Reports.fatal(
          "nullsafe.assign", "Nullsafe operator cannot be on left side of assignment.");
    }
    return Syntax.isPlace(target) || target instanceof ErrorExpr
        ? List.of()
        : Reports.fatal(
            "assign.invalidExpr", "Expression on left side of assignment is not assignable.");
  }
}
