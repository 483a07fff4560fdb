package dev.howdah.internal.rules.signatures;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;

/** A constructor has no return type, and is not private where subclasses must match it. */
final class ConstructorDeclarationRule extends GatheringRule<MethodDecl> {
  ConstructorDeclarationRule() {
    super(MethodDecl.class, 0, "constructor.returnType", "consistentConstructor.private");
  }

  @Override
  protected void check(MethodDecl method, Scope scope, Complaints complaints) {
    if (!Syntax.isConstructor(method)) {
      return;
    }
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    ClassReflection trait = scope.getTraitReflection();
    TypeHint returned = method.returnType();
    if (returned != null) {
      String subject =
          trait != null && isAliased(method, owner)
              ? "Original constructor of trait " + trait.displayName()
              : "Constructor of class " + owner.displayName();
      complaints.fatal("constructor.returnType", subject + " has a return type.").range(returned);
    }
    if (method.modifiers().isPrivate()
        && !owner.isFinal()
        && owner.doc().hasConsistentConstructor()) {
      complaints.add(
          "consistentConstructor.private",
          "Private constructor cannot be enforced as consistent for child classes.");
    }
  }

  private static boolean isAliased(MethodDecl constructor, ClassReflection owner) {
    for (MethodReflection method : owner.methods()) {
      Location location = method.declaringTrait() == null ? null : method.location();
      if (location != null && location.offset() == constructor.start() && !method.isConstructor()) {
        return true;
      }
    }
    return false;
  }
}
