package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;

/** What is marked {@code #[Attribute]} can be instantiated by anybody. */
final class AttributeClassRule extends GatheringRule<ClassDecl> {
  AttributeClassRule() {
    super(
        ClassDecl.class,
        0,
        "attribute.interface",
        "attribute.trait",
        "attribute.enum",
        "attribute.abstract",
        "attribute.constructorNotPublic");
  }

  @Override
  protected void check(ClassDecl declaration, Scope scope, Complaints complaints) {
    String name = declaration.qualifiedName();
    if (name == null || AttributeCheck.find(declaration, "attribute") == null) {
      return;
    }
    String kind = declaration.classKind().keyword();
    ClassReflection type = scope.getReflectionProvider().findClass(name);
    MethodReflection constructor = type == null ? null : type.constructor();
    if (declaration.classKind() != ClassKind.CLASS) {
      complaints.add(
          "attribute." + kind, Wording.capitalize(kind) + " cannot be an Attribute class.");
    } else if (declaration.modifiers().isAbstract()) {
      complaints.add(
          "attribute.abstract", "Abstract class " + name + " cannot be an Attribute class.");
    } else if (constructor != null && !constructor.isPublic()) {
      complaints.add(
          "attribute.constructorNotPublic",
          "Attribute class " + name + " constructor must be public.");
    }
  }
}
