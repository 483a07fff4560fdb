package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.UnsetStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is unset exists and may be unset. */
final class UnsetRule extends NodeRule<UnsetStmt> {
  private final boolean hasHooks;

  UnsetRule(RuleContext context) {
    super(
        UnsetStmt.class,
        0,
        "unset.variable",
        "unset.offset",
        "unset.readOnlyProperty",
        "unset.readOnlyPropertyByPhpDoc",
        "unset.hookedProperty",
        "unset.possiblyHookedProperty");
    hasHooks = context.phpVersion() >= 80400;
  }

  @Override
  public List<RuleError> processNode(UnsetStmt statement, Scope scope) {
    List<RuleError> errors = List.of();
    for (Expr target : statement.exprs()) {
      errors =
          Lists.concat(
              errors,
              target instanceof PropertyFetch fetch
                  ? checkProperty(fetch, scope)
                  : checkPlace(target, scope));
    }
    return errors;
  }

  private static List<RuleError> checkPlace(Expr target, Scope scope) {
    if (target instanceof Variable variable) {
      String name = variable.name();
      return name == null || !scope.hasVariable(name).no()
          ? List.of()
          : Reports.at(
              target,
              "unset.variable",
              "Call to function unset() contains undefined variable $" + name + ".");
    }
    if (!(target instanceof ArrayDimFetch fetch) || fetch.dim() == null) {
      return List.of();
    }
    Type container = scope.getType(fetch.array());
    Type offset = scope.getType(fetch.dim());
    return container.isOffsetAccessible().no() || container.hasOffsetValueType(offset).no()
        ? Reports.at(
            target,
            "unset.offset",
            "Cannot unset offset "
                + offset.describe(Verbosity.VALUE)
                + " on "
                + container.describe(Verbosity.VALUE)
                + ".")
        : checkPlace(fetch.array(), scope);
  }

  private List<RuleError> checkProperty(PropertyFetch fetch, Scope scope) {
    List<PropertyReflection> found = FetchedProperties.of(fetch, scope);
    if (found.size() != 1 || !found.get(0).isNative()) {
      return List.of();
    }
    PropertyReflection property = found.get(0);
    String name = Naming.property(property);
    if (property.isReadOnly()) {
      return Reports.at(
          fetch, "unset.readOnlyProperty", "Cannot unset readonly " + name + " property.");
    }
    if (property.isReadOnlyByPhpDoc()) {
      return Reports.at(
          fetch, "unset.readOnlyPropertyByPhpDoc", "Cannot unset @readonly " + name + " property.");
    }
    if (property.getHook() != null || property.setHook() != null) {
      return Reports.at(
          fetch, "unset.hookedProperty", "Cannot unset hooked " + name + " property.");
    }
    return !hasHooks
            || property.isPrivate()
            || property.isFinal()
            || property.declaringClass().isFinal()
            || Receivers.isExact(scope.getType(fetch.receiver()))
        ? List.of()
        : Reports.at(
            fetch,
            "unset.possiblyHookedProperty",
            "Cannot unset property " + name + " because it might have hooks in a subclass.");
  }
}
