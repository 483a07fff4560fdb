package dev.howdah.internal.rules.members;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Whether a static property exists and is visible. */
final class StaticPropertyAccessCheck {
  static final List<String> IDENTIFIERS =
      List.of(
          "staticProperty.notFound",
          "staticProperty.nonObject",
          "staticProperty.private",
          "staticProperty.protected",
          "property.staticAccess");

  private final Strictness strictness;
  private final ClassNameCheck classNames;

  StaticPropertyAccessCheck(RuleContext context) {
    strictness = context.strictness();
    classNames = new ClassNameCheck(context);
  }

  List<RuleError> check(StaticPropertyFetch fetch, PropertyUse use, Scope scope) {
    return MemberNames.checkEach(
        fetch.name(), scope, (name, where) -> check(fetch, name, use, where));
  }

  private List<RuleError> check(
      StaticPropertyFetch fetch, String name, PropertyUse use, Scope scope) {
    if (fetch.classRef() instanceof Name className) {
      if (ClassUse.resolve(className, scope) == null) {
        return ClassUse.STATIC_PROPERTY.explain(className, name, scope);
      }
      return Lists.concat(
          classNames.check(className),
          onType(fetch, name, Receivers.typeOf(className, scope), use, scope));
    }
    Expr value = (Expr) fetch.classRef();
    Strictness.Subject subject =
        Receivers.subject(
            strictness,
            scope,
            value,
            scope.isUndefinedExpressionAllowed(fetch),
            part -> part.canAccessProperties().yes() && part.hasProperty(name).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, value, () -> ClassUse.STATIC_PROPERTY.lead(name));
    }
    return subject.type().isString().yes()
        ? List.of()
        : onType(fetch, name, subject.type(), use, scope);
  }

  private static List<RuleError> onType(
      StaticPropertyFetch fetch, String name, Type whole, PropertyUse use, Scope scope) {
    Type type = Receivers.withoutStrings(whole);
    if (!type.canAccessProperties().yes()) {
      return Reports.marking(
          fetch.name(),
          "staticProperty.nonObject",
          "Cannot access static property $"
              + name
              + " on "
              + whole.describe(Verbosity.TYPE_ONLY)
              + ".");
    }
    if (!type.hasProperty(name).yes()) {
      return scope.hasExpressionType(fetch).yes()
          ? List.of()
          : undefined(fetch, name, whole, scope);
    }
    PropertyReflection property = scope.findProperty(type, name);
    if (property == null || type.intersectionMembers().contains(Types.hasProperty(name))) {
      return List.of();
    }
    if (!property.isStatic() && !Hooks.namesParentHooks(fetch, scope)) {
      return Reports.marking(
          fetch.name(),
          "property.staticAccess",
          "Static access to instance property " + Naming.property(property) + ".");
    }
    return checkVisibility(fetch, property, use, scope);
  }

  private static List<RuleError> checkVisibility(
      StaticPropertyFetch fetch, PropertyReflection property, PropertyUse use, Scope scope) {
    if (!scope.canAccess(property)) {
      String visibility = property.visibility().keyword();
      return Reports.marking(
          fetch.name(),
          "staticProperty." + visibility,
          "Access to "
              + visibility
              + " property $"
              + property.name()
              + " of class "
              + property.declaringClass().displayNameWithArguments()
              + ".");
    }
    if (use.isAllowed(property, scope)) {
      return List.of();
    }
    String visibility = property.writeVisibility().keyword();
    return Reports.marking(
        fetch.name(),
        "assign.property" + Wording.capitalize(visibility) + "Set",
        "Assign to " + visibility + "(set) property " + Naming.property(property) + ".");
  }

  private static List<RuleError> undefined(
      StaticPropertyFetch fetch, String name, Type type, Scope scope) {
    ClassReflection parent =
        Receivers.ancestor(type, scope, candidate -> candidate.hasProperty(name));
    PropertyReflection hidden = parent == null ? null : parent.findProperty(name);
    if (parent == null || hidden == null) {
      return Reports.marking(
          fetch.name(),
          "staticProperty.notFound",
          "Access to an undefined static property "
              + (type.isThis() ? Receivers.describe(type) : type.describe(Verbosity.TYPE_ONLY))
              + "::$"
              + name
              + ".");
    }
    return scope.canAccess(hidden)
        ? List.of()
        : Reports.marking(
            fetch.name(),
            "staticProperty.private",
            "Access to private static property $"
                + name
                + " of parent class "
                + parent.displayNameWithArguments()
                + ".");
  }
}
