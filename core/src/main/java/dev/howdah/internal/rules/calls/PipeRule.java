package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import java.util.List;

/** The callable after {@code |>} takes its argument by value. */
final class PipeRule extends NodeRule<BinaryOp> {
  PipeRule() {
    super(BinaryOp.class, 0, "pipe.byRef");
  }

  @Override
  public List<RuleError> processNode(BinaryOp node, Scope scope) {
    if (node.operator() != InfixOperator.PIPE) {
      return List.of();
    }
    for (Signature signature : scope.getType(node.right()).getCallSignatures()) {
      if (!signature.parameters().isEmpty() && signature.parameters().get(0).isByReference()) {
        String name = signature.parameters().get(0).name();
        return Reports.fatal(
            "pipe.byRef",
            "Parameter #1"
                + (name.isEmpty() ? "" : " $" + name)
                + " of callable on the right side of pipe operator is passed by reference.");
      }
    }
    return List.of();
  }
}
