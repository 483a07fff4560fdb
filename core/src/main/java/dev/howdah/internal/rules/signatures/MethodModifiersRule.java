package dev.howdah.internal.rules.signatures;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.classes.EnumMethodNames;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;

/** A method's modifiers suit each other, its body and its class. */
final class MethodModifiersRule extends GatheringRule<MethodDecl> {
  MethodModifiersRule() {
    super(
        MethodDecl.class,
        0,
        "method.abstract",
        "method.nonAbstract",
        "method.abstractPrivate",
        "method.visibility",
        "method.finalPrivate");
  }

  @Override
  protected void check(MethodDecl method, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    Modifiers modifiers = method.modifiers();
    checkBody(method, owner, complaints);
    if (owner.isInterface() && !modifiers.isPublic()) {
      complaints.fatal(
          "method.visibility",
          "Method " + name(method, owner) + " cannot use non-public visibility in interface.");
    }
    if (!modifiers.isPrivate()) {
      return;
    }
    if (modifiers.isAbstract()
        && scope.getTraitReflection() == null
        && (owner.isAbstract() || owner.isInterface())) {
      complaints.fatal(
          "method.abstractPrivate",
          "Private method " + name(method, owner) + " cannot be abstract.");
    }
    if (modifiers.isFinal()
        && !scope.getPhpVersion().isAtLeast(80000).no()
        && !Syntax.isConstructor(method)) {
      complaints.add(
          "method.finalPrivate",
          "Private method "
              + name(method, owner)
              + " cannot be final as it is never overridden by other classes.");
    }
  }

  private static void checkBody(MethodDecl method, ClassReflection owner, Complaints complaints) {
    if (owner.isAbstract() && !owner.isInterface()) {
      return;
    }
    if (method.modifiers().isAbstract()) {
      if (!EnumMethodNames.isProvided(owner, method.name().name())) {
        String kind =
            owner.kind() == ClassKind.CLASS
                ? "Non-abstract class"
                : Wording.capitalize(owner.kind().keyword());
        complaints.fatal(
            "method.abstract",
            kind
                + " "
                + owner.displayName()
                + " contains abstract method "
                + method.name().name()
                + "().");
      }
    } else if (method.body() == null && !owner.isInterface()) {
      complaints.fatal(
          "method.nonAbstract",
          "Non-abstract method " + name(method, owner) + " must contain a body.");
    }
  }

  private static String name(MethodDecl method, ClassReflection owner) {
    return owner.displayName() + "::" + method.name().name() + "()";
  }
}
