package dev.howdah.internal.rules.generics;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import java.util.List;

/** The {@code @extends} and {@code @implements} tags of a named class, interface or enum. */
final class ClassAncestorsRule extends GatheringRule<InClass> {
  private final GenericAncestorsCheck ancestors;

  ClassAncestorsRule(GenericAncestorsCheck ancestors) {
    super(InClass.class, GenericAncestorsCheck.metadata());
    this.ancestors = ancestors;
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    if (type.isAnonymous()) {
      return;
    }
    ClassDecl node = declaration.node();
    ResolvedDoc doc = type.doc();
    if (type.isInterface()) {
      ancestors.check(
          type,
          GenericAncestorsCheck.Relation.INTERFACE_EXTENDS,
          node.interfaces(),
          doc.extendsTypes(),
          complaints);
      ancestors.check(
          type,
          GenericAncestorsCheck.Relation.INTERFACE_IMPLEMENTS,
          List.of(),
          doc.implementsTypes(),
          complaints);
      return;
    }
    Name parent = node.parent();
    ancestors.check(
        type,
        type.isEnum()
            ? GenericAncestorsCheck.Relation.ENUM_EXTENDS
            : GenericAncestorsCheck.Relation.CLASS_EXTENDS,
        parent == null ? List.of() : List.of(parent),
        doc.extendsTypes(),
        complaints);
    ancestors.check(
        type,
        GenericAncestorsCheck.Relation.IMPLEMENTS,
        node.interfaces(),
        doc.implementsTypes(),
        complaints);
  }
}
