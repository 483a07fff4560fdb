package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.scope.Scope;

/** An internal symbol belongs to all code under the first part of its namespace. */
final class RootNamespaces {
  private RootNamespaces() {}

  /** Global code shares no namespace, so only a class itself is not foreign to its own members. */
  static boolean isForeign(Declared symbol, Scope scope) {
    ClassReflection own = scope.getClassReflection();
    if (symbol.isBuiltin()
        || (own != null && symbol instanceof ClassReflection && own.name().equals(symbol.name()))) {
      return false;
    }
    String root = rootOf(symbol.name());
    return root.isEmpty()
        || !QualifiedNames.equalIgnoringCase(root, rootOf(scope.getNamespace() + "\\"));
  }

  /** How a message about the symbol ends. */
  static String ending(Declared symbol) {
    String root = rootOf(symbol.name());
    return root.isEmpty() ? "." : " from outside its root namespace " + root + ".";
  }

  private static String rootOf(String name) {
    return name.substring(0, Math.max(name.indexOf('\\'), 0));
  }
}
