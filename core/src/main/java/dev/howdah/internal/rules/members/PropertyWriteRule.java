package dev.howdah.internal.rules.members;

import dev.howdah.event.PropertyAssignment;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A property that is written exists, is visible and is writable. */
final class PropertyWriteRule extends NodeRule<PropertyAssignment> {
  private final PropertyAccessCheck instance;
  private final StaticPropertyAccessCheck statics;
  private final Strictness strictness;

  PropertyWriteRule(
      PropertyAccessCheck instance, StaticPropertyAccessCheck statics, RuleContext context) {
    super(
        PropertyAssignment.class,
        RuleMetadata.level(
                0,
                "assign.propertyReadOnly",
                "assign.propertyPrivateSet",
                "assign.propertyProtectedSet")
            .and(PropertyAccessCheck.IDENTIFIERS)
            .and(StaticPropertyAccessCheck.IDENTIFIERS)
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS));
    this.instance = instance;
    this.statics = statics;
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(PropertyAssignment write, Scope scope) {
    Expr target = write.node();
    if (target instanceof PropertyFetch fetch
        && (fetch.nullsafe() || strictness.skips(fetch.receiver()))) {
      return List.of();
    }
    boolean changesObject = FetchedProperties.changesObjectWithin(write, scope);
    List<RuleError> errors =
        access(target, changesObject ? PropertyUse.READ : PropertyUse.WRITE, scope);
    if (!errors.isEmpty() && !scope.isInExpressionAssign(target)) {
      errors = new ArrayList<>(errors);
      // The same place is also checked as a read.
      for (RuleError read : access(target, PropertyUse.READ, scope)) {
        errors.removeIf(error -> error.identifier().equals(read.identifier()));
      }
    }
    for (PropertyReflection property : FetchedProperties.of(target, scope)) {
      if (!changesObject && !property.isWritable() && scope.canWrite(property)) {
        errors =
            Lists.concat(
                errors,
                List.of(
                    RuleError.of(
                        "assign.propertyReadOnly",
                        Naming.title(property, target, scope) + " is not writable.")));
      }
    }
    return errors;
  }

  private List<RuleError> access(Expr target, PropertyUse use, Scope scope) {
    return target instanceof PropertyFetch fetch
        ? instance.check(fetch, use, scope)
        : statics.check((StaticPropertyFetch) target, use, scope);
  }
}
