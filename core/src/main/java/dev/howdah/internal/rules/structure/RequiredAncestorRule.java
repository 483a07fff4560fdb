package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.classes.Ancestry;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** A class has the ancestors that its interfaces and traits require of it. */
final class RequiredAncestorRule extends GatheringRule<InClass> {
  RequiredAncestorRule() {
    super(InClass.class, 2, "class.missingExtends", "class.missingImplements");
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    if (type.isInterface()) {
      return;
    }
    for (ClassReflection source : type.interfaces()) {
      checkRequired(type, source, source.doc().requireExtendsTypes(), "extend", complaints);
    }
    for (ClassReflection source : Ancestry.allTraits(type)) {
      checkRequired(type, source, source.doc().requireExtendsTypes(), "extend", complaints);
      checkRequired(type, source, source.doc().requireImplementsTypes(), "implement", complaints);
    }
  }

  private static void checkRequired(
      ClassReflection type,
      ClassReflection source,
      List<Type> requirements,
      String verb,
      Complaints complaints) {
    for (Type required : requirements) {
      List<String> names = required.getObjectClassNames();
      if (!names.isEmpty() && !satisfies(type, names, verb.equals("implement"))) {
        complaints.add(
            "class.missing" + Wording.capitalize(verb) + "s",
            Naming.title(source)
                + " requires "
                + (source.isTrait() ? "using" : "implementing")
                + " class to "
                + verb
                + " "
                + Naming.type(required)
                + ", but "
                + type.displayName()
                + " does not.");
      }
    }
  }

  private static boolean satisfies(
      ClassReflection type, List<String> names, boolean needsInterface) {
    for (String name : names) {
      ClassReflection ancestor = type.findAncestor(name);
      if (ancestor != null && !ancestor.isTrait() && (!needsInterface || ancestor.isInterface())) {
        return true;
      }
    }
    return false;
  }
}
