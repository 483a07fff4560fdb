package dev.howdah.internal.rules.structure;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** {@code use} in a class body names traits that exist. */
final class TraitUseRule extends GatheringRule<TraitUseDecl> {
  private final ClassNameCheck names;

  TraitUseRule(RuleContext context) {
    super(
        TraitUseDecl.class,
        RuleMetadata.level(
                0,
                "interface.traitUse",
                "trait.notFound",
                "traitUse.class",
                "traitUse.interface",
                "traitUse.enum")
            .and(ClassNameCheck.IDENTIFIERS));
    names = new ClassNameCheck(context);
  }

  @Override
  protected void check(TraitUseDecl use, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    if (owner.isInterface() && scope.getTraitReflection() != null) {
      return;
    }
    for (Name name : use.traits()) {
      complaints.marking(name).addPlaced(names.check(name));
      ClassReflection found = scope.getReflectionProvider().findClass(name.resolved());
      if (owner.isInterface()) {
        complaints.fatal(
            "interface.traitUse",
            "Interface " + owner.name() + " uses trait " + name.resolved() + ".");
      } else if (found == null) {
        complaints.fatal(
            "trait.notFound", user(owner, scope) + " uses unknown trait " + name.resolved() + ".");
      } else if (!found.isTrait()) {
        complaints.fatal(
            "traitUse." + found.kind().keyword(),
            user(owner, scope) + " uses " + Naming.kindAndName(found) + ".");
      }
    }
  }

  private static String user(ClassReflection owner, Scope scope) {
    ClassReflection trait = scope.getTraitReflection();
    return trait != null
        ? "Trait " + trait.name()
        : owner.isAnonymous() ? "Anonymous class" : "Class " + owner.name();
  }
}
