package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** What a class or enum implements, and what an interface extends, are interfaces that exist. */
final class InterfaceListRule extends GatheringRule<InClass> {
  private final ClassNameCheck names;

  InterfaceListRule(RuleContext context) {
    super(
        InClass.class,
        RuleMetadata.level(
                0,
                "interface.notFound",
                "classImplements.class",
                "classImplements.trait",
                "classImplements.enum",
                "enumImplements.class",
                "enumImplements.trait",
                "enumImplements.enum",
                "interfaceExtends.class",
                "interfaceExtends.trait",
                "interfaceExtends.enum")
            .and(ClassNameCheck.IDENTIFIERS));
    names = new ClassNameCheck(context);
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    String verb = type.isInterface() ? "extends" : "implements";
    for (Name name : declaration.node().interfaces()) {
      complaints.marking(name).addPlaced(names.check(name));
      ClassReflection found = scope.getReflectionProvider().findClass(name.resolved());
      if (found == null ? scope.isInClassExists(name.resolved()) : found.isInterface()) {
        continue;
      }
      String subject = Wording.capitalize(Naming.classSubject(type)) + " " + verb + " ";
      if (found == null) {
        complaints.fatal(
            "interface.notFound", subject + "unknown interface " + name.resolved() + ".");
      } else {
        complaints.fatal(
            type.kind().keyword() + Wording.capitalize(verb) + "." + found.kind().keyword(),
            subject + Naming.kindAndName(found) + ".");
      }
    }
  }
}
