package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.classes.EnumMethodNames;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import java.util.Set;

/** An enum has none of the methods, interfaces and backing types that PHP forbids it. */
final class EnumDeclarationRule extends GatheringRule<InClass> {
  private static final Set<String> FORBIDDEN_MAGIC =
      Set.of(
          "__get",
          "__set",
          "__isset",
          "__unset",
          "__sleep",
          "__wakeup",
          "__tostring",
          "__set_state",
          "__clone",
          "__debuginfo",
          "__serialize",
          "__unserialize");

  EnumDeclarationRule() {
    super(
        InClass.class,
        0,
        "enum.constructor",
        "enum.destructor",
        "enum.magicMethod",
        "enum.methodRedeclaration",
        "enum.backingType",
        "enum.serializable");
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    if (!type.isEnum()) {
      return;
    }
    if (type.isA("Serializable")) {
      complaints.fatal(
          "enum.serializable",
          "Enum " + type.name() + " cannot implement the Serializable interface.");
    }
    TypeHint backing = declaration.node().backingType();
    if (backing != null && !TypeHints.is(backing, "int") && !TypeHints.is(backing, "string")) {
      complaints
          .fatal(
              "enum.backingType",
              "Backed enum " + type.name() + " can have only \"int\" or \"string\" type.")
          .at(backing);
    }
    for (Stmt member : declaration.node().members()) {
      if (member instanceof MethodDecl method) {
        checkMethod(type, method.name().name(), complaints.on(method));
      }
    }
  }

  private static void checkMethod(ClassReflection type, String name, Complaints complaints) {
    String key = Ascii.toLower(name);
    if (key.equals("__construct")) {
      complaints.fatal("enum.constructor", "Enum " + type.name() + " contains constructor.");
    } else if (key.equals("__destruct")) {
      complaints.fatal("enum.destructor", "Enum " + type.name() + " contains destructor.");
    } else if (FORBIDDEN_MAGIC.contains(key)) {
      complaints.fatal(
          "enum.magicMethod", "Enum " + type.name() + " contains magic method " + name + "().");
    } else if (EnumMethodNames.isProvided(type, name)) {
      complaints.fatal(
          "enum.methodRedeclaration",
          "Enum " + type.name() + " cannot redeclare native method " + name + "().");
    }
  }
}
