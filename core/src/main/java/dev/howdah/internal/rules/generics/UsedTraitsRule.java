package dev.howdah.internal.rules.generics;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** The {@code @use} tags above a trait use. */
final class UsedTraitsRule extends GatheringRule<TraitUseDecl> {
  private final GenericAncestorsCheck ancestors;

  UsedTraitsRule(GenericAncestorsCheck ancestors) {
    super(TraitUseDecl.class, GenericAncestorsCheck.metadata());
    this.ancestors = ancestors;
  }

  @Override
  protected void check(TraitUseDecl use, Scope scope, Complaints complaints) {
    DocComment comment = use.docComment();
    List<Type> tagged =
        comment == null
            ? List.of()
            : scope.getReflectionProvider().resolveDoc(comment, scope.getDocScope()).usesTypes();
    ClassReflection trait = scope.getTraitReflection();
    ancestors.check(
        trait != null ? trait : requireNonNull(scope.getClassReflection()),
        GenericAncestorsCheck.Relation.USES,
        use.traits(),
        tagged,
        complaints);
  }
}
