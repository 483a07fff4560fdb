package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ReferencedClassCheck;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.IntersectionTypeHint;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** A property's type is one that PHP accepts, and its classes exist. */
final class PropertyTypeHintRule extends GatheringRule<InProperty> {
  private final ReferencedClassCheck classes;
  private final boolean checksPhpDoc;

  PropertyTypeHintRule(RuleContext context) {
    super(
        InProperty.class,
        RuleMetadata.level(0, "property.unresolvableNativeType", "property.callableType")
            .and(ReferencedClassCheck.identifiers("property.trait"))
            .and(TypeHints.standaloneIdentifiers()));
    classes = new ReferencedClassCheck(context);
    checksPhpDoc = !context.flag("checkThisOnly");
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    checkClasses(property.nativeType(), declaration, complaints);
    Type documented = property.phpDocType();
    if (checksPhpDoc && documented != null) {
      checkClasses(documented, declaration, complaints);
    }
    TypeHint hint = declaration.typeHint();
    if (hint == null) {
      return;
    }
    if (!declaration.isPromoted()) {
      TypeHints.checkStandalone(hint, complaints);
    }
    if (TypeHints.isUnresolvable(hint, scope)) {
      complaints
          .add(
              "property.unresolvableNativeType", title(property) + " has unresolvable native type.")
          .range(hint);
    }
    if (TypeHints.lists(hint, "callable")
        || (hint instanceof IntersectionTypeHint all
            && all.types().stream().anyMatch(member -> TypeHints.is(member, "callable")))) {
      complaints
          .fatal(
              "property.callableType",
              title(property) + " cannot have callable in its type declaration.")
          .range(hint);
    }
  }

  private void checkClasses(Type type, InProperty declaration, Complaints complaints) {
    classes.check(
        type,
        declaration.node(),
        "property.trait",
        (name, isTrait) ->
            title(declaration.reflection())
                + (isTrait
                    ? " has invalid type " + name + "."
                    : " has unknown class " + name + " as its type."),
        complaints);
  }

  private static String title(PropertyReflection property) {
    return "Property " + Naming.property(property);
  }
}
