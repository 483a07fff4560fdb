package dev.howdah.internal.rules.support.classes;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.Name;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which an expression names a class, each with its wording for a name that means
 * nothing.
 */
public enum ClassUse {
  STATIC_CALL,
  STATIC_PROPERTY,
  CONSTANT,
  NEW,
  /** In {@code instanceof} and {@code ::class}. */
  NAME;

  /** The class that the type {@code parent} names where nothing is extended. */
  public static final String MISSING_PARENT = "parent";

  public static final List<String> IDENTIFIERS =
      List.of(
          "outOfClass.self",
          "outOfClass.static",
          "outOfClass.parent",
          "class.noParent",
          "class.notFound");

  /** The class that the name means here; null when there is none. */
  public static @Nullable ClassReflection resolve(Name name, Scope scope) {
    if (!name.isSpecial()) {
      return scope.getReflectionProvider().findClass(name.resolved());
    }
    ClassReflection own = scope.getClassReflection();
    return own != null && name.isParent() ? own.parent() : own;
  }

  /**
   * Why {@link #resolve} found nothing; empty where the code has made sure that the class exists.
   */
  public List<RuleError> explain(Name name, String member, Scope scope) {
    if (!name.isSpecial()) {
      return scope.isInClassExists(name.resolved())
          ? List.of()
          : Reports.marking(name, "class.notFound", unknown(name.resolved(), member));
    }
    ClassReflection own = scope.getClassReflection();
    if (own == null) {
      return Reports.marking(
          name,
          "outOfClass." + Ascii.toLower(name.text()),
          outside(name.text(), member) + " outside of class scope.");
    }
    Invokable function = scope.getFunction();
    String caller = own.displayName() + "::" + (function == null ? "" : function.name()) + "()";
    return Reports.marking(
        name,
        "class.noParent",
        useOfParent(caller, member) + " but " + own.displayName() + " does not extend any class.");
  }

  public String unknown(String className, String member) {
    return switch (this) {
      case NEW -> "Instantiated class " + className + " not found.";
      case NAME -> "Class " + className + " not found.";
      default -> lead(member) + " an unknown class " + className + ".";
    };
  }

  /** How a sentence about a member of an unknown class starts. */
  public String lead(String member) {
    return switch (this) {
      case STATIC_CALL -> "Call to static method " + member + "() on";
      case STATIC_PROPERTY -> "Access to static property $" + member + " on";
      default -> "Access to constant " + member + " on";
    };
  }

  private String outside(String keyword, String member) {
    return switch (this) {
      case STATIC_CALL -> "Calling " + keyword + "::" + member + "()";
      case STATIC_PROPERTY -> "Accessing " + keyword + "::$" + member;
      default -> "Using " + keyword;
    };
  }

  private String useOfParent(String caller, String member) {
    return switch (this) {
      case STATIC_CALL -> caller + " calls parent::" + member + "()";
      case STATIC_PROPERTY -> caller + " accesses parent::$" + member;
      case NEW -> caller + " calls new parent";
      default -> "Access to parent::" + member;
    };
  }
}
