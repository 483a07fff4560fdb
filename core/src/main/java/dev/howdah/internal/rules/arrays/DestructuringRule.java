package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.OmittedExpr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;

/** A destructured value is an array that has the keys which are taken from it. */
final class DestructuringRule extends NodeRule<Assign> {
  private final Strictness strictness;
  private final OffsetExistence existence;
  private final Type destructurable;

  DestructuringRule(RuleContext context, OffsetExistence existence) {
    super(Assign.class, 3, "offsetAccess.nonArray", "offsetAccess.notFound");
    this.existence = existence;
    strictness = context.strictness();
    destructurable = context.reflection().objectType("ArrayAccess");
  }

  @Override
  public List<RuleError> processNode(Assign assign, Scope scope) {
    return assign.target() instanceof ListExpr list
        ? check(list, scope.getType(assign.value()), scope)
        : List.of();
  }

  private List<RuleError> check(ListExpr list, Type value, Scope scope) {
    Type type = strictness.subject(scope, value, this::canBeDestructured).type();
    if (type.isError()) {
      return List.of();
    }
    if (!canBeDestructured(type)) {
      return Reports.marking(
          list,
          "offsetAccess.nonArray",
          "Cannot use array destructuring on " + type.describe(Verbosity.TYPE_ONLY) + ".");
    }
    List<RuleError> errors = new ArrayList<>();
    for (int i = 0; i < list.items().size(); i++) {
      ArrayItem item = list.items().get(i);
      if (item.value() instanceof OmittedExpr) {
        continue;
      }
      Expr keyExpr = item.key();
      Type key = keyExpr == null ? Types.constantInt(i) : scope.getType(keyExpr);
      errors.addAll(existence.check(value, key, item, scope));
      if (item.value() instanceof ListExpr inner) {
        errors.addAll(check(inner, value.getOffsetValueType(key), scope));
      }
    }
    return errors;
  }

  private boolean canBeDestructured(Type type) {
    return type.isArray().yes() || destructurable.isSuperTypeOf(type).yes();
  }
}
