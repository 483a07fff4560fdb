package dev.howdah.internal.rules.returns;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** {@code yield} stands in a function whose return type a generator fits. */
final class YieldPlacementRule extends NodeRule<Expr> {
  private final boolean reportsMaybes;

  YieldPlacementRule(RuleContext context) {
    super(Expr.class, 3, "generator.outOfFunction", "generator.returnType");
    reportsMaybes = context.flag("reportMaybes");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.YIELD, NodeKind.YIELD_FROM);
  }

  @Override
  public List<RuleError> processNode(Expr node, Scope scope) {
    Type declared = CurrentFunction.returnType(scope);
    if (declared == null) {
      return Reports.fatal("generator.outOfFunction", "Yield can be used only inside a function.");
    }
    Trinary fits =
        declared.isExplicitNever() || declared.isArray().yes() ? Trinary.NO : declared.isIterable();
    return declared.isMixed() || fits.yes() || (fits.maybe() && !reportsMaybes)
        ? List.of()
        : List.of(
            RuleError.of(
                "generator.returnType",
                "Yield can be used only with these return types: Generator, Iterator, Traversable, iterable."));
  }
}
