package dev.howdah.internal.rules.generics;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generic interface that is reached by two ways gets the same arguments by both. */
final class InterfaceConflictRule extends GatheringRule<InClass> {
  InterfaceConflictRule() {
    super(InClass.class, 2, "generics.interfaceConflict");
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    List<Type> tagged = new ArrayList<>(type.doc().extendsTypes());
    tagged.addAll(type.doc().implementsTypes());
    for (Type tag : tagged) {
      ClassInstance instance = TypeParts.instance(tag);
      ClassReflection way = instance == null ? null : type.findAncestor(instance.info().name());
      if (way != null && way.templateCount() > 0) {
        way.interfaces()
            .forEach(reached -> compare(way, reached, lastStatement(type, reached), complaints));
      }
    }
  }

  /** The interface as the last entry of the class's list that leads to it gives it. */
  private static @Nullable ClassReflection lastStatement(
      ClassReflection type, ClassReflection reached) {
    ClassReflection settled = null;
    for (ClassReflection direct : type.directInterfaces()) {
      ClassReflection stated = direct.findAncestor(reached.name());
      settled = stated != null ? stated : settled;
    }
    return settled;
  }

  private static void compare(
      ClassReflection way,
      ClassReflection reached,
      @Nullable ClassReflection settled,
      Complaints complaints) {
    for (int i = 0; settled != null && i < reached.templateCount(); i++) {
      Type argument = reached.typeArguments().get(i);
      Type other = settled.typeArguments().get(i);
      if (!argument.equals(other) && !argument.isMixed() && !other.isMixed()) {
        complaints.add(
            "generics.interfaceConflict",
            Naming.title(way)
                + " specifies template type "
                + reached.templates().get(i).name()
                + " of interface "
                + reached.name()
                + " as "
                + argument.describe(Verbosity.VALUE)
                + " but it's already specified as "
                + other.describe(Verbosity.VALUE)
                + ".");
      }
    }
  }
}
