package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import java.util.List;

/** A class that can have instances implements all that it must. */
final class UnimplementedMethodRule extends GatheringRule<InClass> {
  private final int phpVersion;

  UnimplementedMethodRule(RuleContext context) {
    super(InClass.class, 0, "method.abstract", "class.serializable");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    if (type.isInterface() || type.isAbstract()) {
      return;
    }
    for (MethodReflection method : type.methods()) {
      if (method.isAbstract()) {
        ClassReflection origin = method.declaringClass();
        complaints.fatal(
            "method.abstract",
            (type.isEnum() ? "Enum " : "Non-abstract class ")
                + type.displayName()
                + " contains abstract method "
                + method.name()
                + "() from "
                + (origin.isInterface() ? "interface " : "class ")
                + origin.displayName()
                + ".");
      }
    }
    if (phpVersion >= 80100 && !type.isEnum() && type.isA("Serializable")) {
      for (String method : List.of("__serialize", "__unserialize")) {
        if (type.findNativeMethod(method) == null) {
          complaints.add(
              "class.serializable",
              "Non-abstract class "
                  + type.displayName()
                  + " implements the Serializable interface, but does not implement "
                  + method
                  + "().");
        }
      }
    }
  }
}
