package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** A sealed class or interface lists each of its direct subtypes. */
final class AllowedSubtypesRule extends GatheringRule<InClass> {
  AllowedSubtypesRule() {
    super(
        InClass.class,
        0,
        "class.disallowedSubtype",
        "interface.disallowedSubtype",
        "enum.disallowedSubtype");
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    ClassReflection parent = type.parent();
    if (parent != null) {
      checkAgainst(parent, type, complaints);
    }
    for (ClassReflection implemented : type.directInterfaces()) {
      checkAgainst(implemented, type, complaints);
    }
  }

  private static void checkAgainst(
      ClassReflection sealed, ClassReflection type, Complaints complaints) {
    List<Type> allowed = sealed.isEnum() ? List.of() : sealed.allowedSubtypes();
    for (Type subtype : allowed) {
      for (String name : subtype.getObjectClassNames()) {
        if (type.isA(name)) {
          return;
        }
      }
    }
    if (!allowed.isEmpty()) {
      complaints.add(
          type.kind().keyword() + ".disallowedSubtype",
          "Type "
              + type.displayName()
              + " is not allowed to be a subtype of "
              + sealed.displayName()
              + ".");
    }
  }
}
