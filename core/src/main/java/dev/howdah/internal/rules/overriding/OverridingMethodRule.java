package dev.howdah.internal.rules.overriding;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/**
 * A method can stand in for the one that it overrides. PHPDoc types are compared once PHP itself
 * would agree.
 */
final class OverridingMethodRule extends GatheringRule<InFunction> {
  private final int phpVersion;
  private final boolean demandsAttribute;
  private final @Nullable DocumentedVarianceCheck documented;

  OverridingMethodRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(
                0,
                "method.override",
                "method.missingOverride",
                "method.parentMethodFinal",
                "method.parentMethodFinalByPhpDoc",
                "method.static",
                "method.nonStatic",
                "method.visibility",
                "method.tentativeReturnType",
                "method.childReturnType")
            .and(ParameterComparison.IDENTIFIERS));
    phpVersion = context.phpVersion();
    demandsAttribute = phpVersion >= 80300 && context.flag("checkMissingOverrideMethodAttribute");
    documented =
        context.flag("checkPhpDocMethodSignatures") ? new DocumentedVarianceCheck(context) : null;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    if (!(declaration.function() instanceof MethodDecl)
        || !(declaration.reflection() instanceof MethodReflection method)) {
      return;
    }
    Overridden overridden = Overridden.nearest(method);
    if (overridden == null) {
      checkOriginal(method, complaints);
      return;
    }
    if (demandsAttribute
        && scope.getTraitReflection() == null
        && !method.hasAttribute("Override")) {
      complaints.add(
          "method.missingOverride",
          "Method "
              + Naming.method(method)
              + " overrides method "
              + overridden.name()
              + " but is missing the #[\\Override] attribute.");
    }
    checkModifiers(method, overridden, complaints);
    if (overridden.method().variants().size() == 1) {
      checkTentativeReturn(method, overridden, complaints);
      new ParameterComparison(method, overridden, phpVersion, complaints).check();
      checkReturn(method, overridden, complaints);
    }
    if (documented != null && complaints.count() == 0) {
      documented.check(method, complaints);
    }
  }

  /** A constructor need not match its parent's, but cannot replace a final one. */
  private void checkOriginal(MethodReflection method, Complaints complaints) {
    ClassReflection parent = method.isConstructor() ? method.declaringClass().parent() : null;
    MethodReflection inherited = parent == null ? null : parent.constructor();
    if (parent != null && inherited != null && inherited.isFinal()) {
      OverridingWords.reportFinal(
          "method",
          inherited,
          Naming.method(method),
          new Overridden(inherited, parent).name(),
          complaints);
    } else if (phpVersion >= 80300 && method.hasAttribute("Override")) {
      complaints.fatal(
          "method.override",
          "Method "
              + Naming.method(method)
              + " has #[\\Override] attribute but does not override any method.");
    }
  }

  private static void checkModifiers(
      MethodReflection method, Overridden overridden, Complaints complaints) {
    MethodReflection inherited = overridden.method();
    if (inherited.isFinal()) {
      OverridingWords.reportFinal(
          "method", inherited, Naming.method(method), overridden.name(), complaints);
    }
    if (inherited.isStatic() != method.isStatic()) {
      OverridingWords.reportStatic(
          "method", method.isStatic(), Naming.method(method), overridden.name(), complaints);
    }
    if (!overridden.owner().isTrait()) {
      OverridingWords.checkVisibility(
          "method.visibility",
          "method",
          method.visibility(),
          () -> Naming.method(method),
          inherited.visibility(),
          overridden::name,
          complaints);
    }
  }

  private void checkTentativeReturn(
      MethodReflection method, Overridden overridden, Complaints complaints) {
    MethodReflection prototype = method.prototype();
    Type tentative = phpVersion >= 80100 ? prototype.tentativeReturnType() : null;
    if (tentative == null
        || method.hasAttribute("ReturnTypeWillChange")
        || overridden.method().hasAttribute("ReturnTypeWillChange")) {
      return;
    }
    Type own = DeclaredSignatures.nativeReturnType(method);
    if (DeclaredSignatures.isOmitted(own) || !tentative.isSuperTypeOf(own).yes()) {
      complaints
          .fatal(
              "method.tentativeReturnType",
              "Return type "
                  + Naming.type(own)
                  + " of method "
                  + Naming.method(method)
                  + " is not covariant with tentative return type "
                  + Naming.type(tentative)
                  + " of method "
                  + Naming.method(prototype)
                  + ".")
          .tip(
              "Declare a matching return type, or add #[\\ReturnTypeWillChange] for the time being.");
    }
  }

  private void checkReturn(MethodReflection method, Overridden overridden, Complaints complaints) {
    Type inherited =
        overridden.seenFrom(method, overridden.method().signature().nativeReturnType());
    if (DeclaredSignatures.isOmitted(inherited)
        || (phpVersion < 80000 && overridden.method().isBuiltin())) {
      return;
    }
    Type own = DeclaredSignatures.nativeReturnType(method);
    Type wanted = DocumentedVarianceCheck.rebased(inherited, method);
    boolean fits =
        phpVersion >= 70400
            ? wanted.isSuperTypeOf(DocumentedVarianceCheck.rebased(own, method)).yes()
            : Types.removeNull(wanted).equals(own) || wanted.equals(own);
    if (!fits || DeclaredSignatures.isOmitted(own)) {
      complaints.fatal(
          "method.childReturnType",
          "Return type "
              + Naming.type(own)
              + " of method "
              + Naming.method(method)
              + " is not "
              + (phpVersion >= 70400 ? "covariant" : "compatible")
              + " with return type "
              + Naming.type(inherited)
              + " of method "
              + overridden.name()
              + ".");
    }
  }
}
