package dev.howdah.internal.rules.overriding;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;

/**
 * Below a class marked {@code @phpstan-consistent-constructor}, constructors match that of their
 * parent.
 */
final class ConsistentConstructorRule extends GatheringRule<InFunction> {
  private final int phpVersion;

  ConsistentConstructorRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(0, "method.visibility").and(ParameterComparison.IDENTIFIERS));
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    if (!(declaration.reflection() instanceof MethodReflection method) || !method.isConstructor()) {
      return;
    }
    for (ClassReflection parent : method.declaringClass().parents()) {
      if (parent.doc().hasConsistentConstructor()) {
        MethodReflection declared = parent.constructor();
        MethodReflection inherited =
            declared != null
                ? declared
                : MagicMembers.method(parent, "__construct", Signature.builder().build());
        Overridden overridden = new Overridden(inherited, inherited.declaringClass());
        new ParameterComparison(method, overridden, phpVersion, complaints).ignorable().check();
        OverridingWords.checkVisibility(
            "method.visibility",
            "method",
            method.visibility(),
            () -> Naming.method(method),
            inherited.visibility(),
            overridden::name,
            complaints);
        return;
      }
    }
  }
}
