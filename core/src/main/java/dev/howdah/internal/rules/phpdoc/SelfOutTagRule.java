package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;

/**
 * {@code @phpstan-self-out} stands on an instance method, and keeps the object within its class.
 */
final class SelfOutTagRule extends GatheringRule<InFunction> {
  private static final String TAG = "PHPDoc tag @phpstan-self-out";

  SelfOutTagRule() {
    super(
        InFunction.class,
        RuleMetadata.level(2, "selfOut.static", "selfOut.type", "selfOut.unresolvableType")
            .and(TypeArgumentCheck.IDENTIFIERS));
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    if (!(declaration.reflection() instanceof MethodReflection method)
        || method.selfOutType() == null) {
      return;
    }
    Type type = requireNonNull(method.selfOutType());
    ClassReflection owner = method.declaringClass();
    if (method.isStatic()) {
      complaints.add(
          "selfOut.static",
          TAG + " is not supported above static method " + Naming.method(method) + ".");
    } else if (!owner.type().isSuperTypeOf(type).yes()) {
      complaints.add(
          "selfOut.type",
          "Self-out type "
              + type.describe(Verbosity.PRECISE)
              + " of method "
              + owner.name()
              + "::"
              + method.name()
              + " is not subtype of "
              + owner.displayName()
              + ".");
    }
    TagTypeCheck.reportsUnresolvable(
        type, "selfOut", () -> TAG + " for method " + Naming.method(method), complaints);
    TypeArgumentCheck.check(type, () -> TAG, complaints);
  }
}
