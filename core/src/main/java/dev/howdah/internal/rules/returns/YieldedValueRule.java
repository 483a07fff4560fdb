package dev.howdah.internal.rules.returns;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Yield;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** A yielded key and value fit the generator's type. */
final class YieldedValueRule extends NodeRule<Yield> {
  private final YieldCheck yields;

  YieldedValueRule(RuleContext context) {
    super(Yield.class, 3, "generator.keyType", "generator.valueType", "generator.void");
    yields = new YieldCheck(context);
  }

  @Override
  public List<RuleError> processNode(Yield node, Scope scope) {
    Type declared = CurrentFunction.returnType(scope);
    if (declared == null || declared.isMixed()) {
      return List.of();
    }
    Expr key = node.key();
    Expr value = node.value();
    List<RuleError> errors =
        yields.checkItem(
            declared,
            key == null ? Types.INT : scope.getType(key),
            value == null ? Types.NULL : scope.getType(value),
            scope);
    return Lists.concat(
        errors, yields.checkResult(declared.getTemplateType("Generator", "TSend"), "yield", scope));
  }
}
