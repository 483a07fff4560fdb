package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The value after {@code instanceof} is an object or a string. */
final class InstanceofOperandRule extends NodeRule<Instanceof> {
  private static final Type ALLOWED = Types.union(Types.STRING, Types.OBJECT);

  private final Strictness strictness;

  InstanceofOperandRule(RuleContext context) {
    super(Instanceof.class, 4, "instanceof.invalidExprType");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(Instanceof node, Scope scope) {
    if (!(node.classRef() instanceof Expr value) || scope.getType(node).isTrue().maybe()) {
      return List.of();
    }
    Type type = strictness.subject(scope, value, part -> ALLOWED.isSuperTypeOf(part).yes()).type();
    return type.isError() || ALLOWED.isSuperTypeOf(type).yes()
        ? List.of()
        : Reports.marking(
            value,
            "instanceof.invalidExprType",
            "Instanceof between "
                + scope.getType(node.expr()).describe(Verbosity.TYPE_ONLY)
                + " and "
                + scope.getType(value).describe(Verbosity.TYPE_ONLY)
                + " results in an error.");
  }
}
