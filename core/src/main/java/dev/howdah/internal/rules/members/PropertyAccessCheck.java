package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.Guards;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Whether an instance property exists and is visible. */
final class PropertyAccessCheck {
  static final List<String> IDENTIFIERS =
      List.of(
          "property.notFound",
          "property.nonObject",
          "property.private",
          "property.protected",
          "staticProperty.nonStaticAccess",
          "class.notFound");

  private final Strictness strictness;
  private final boolean reportsMagic;
  private final boolean checksDynamic;

  PropertyAccessCheck(RuleContext context) {
    strictness = context.strictness();
    reportsMagic = context.flag("reportMagicProperties");
    checksDynamic = context.flag("checkDynamicProperties");
  }

  List<RuleError> check(PropertyFetch fetch, PropertyUse use, Scope scope) {
    return MemberNames.checkEach(
        fetch.name(), scope, (name, where) -> check(fetch, name, use, where));
  }

  private List<RuleError> check(PropertyFetch fetch, String name, PropertyUse use, Scope scope) {
    boolean quiet = use == PropertyUse.READ && scope.isUndefinedExpressionAllowed(fetch);
    Strictness.Subject subject =
        Receivers.subject(
            strictness,
            scope,
            fetch.receiver(),
            quiet || fetch.nullsafe(),
            part -> part.canAccessProperties().yes() && part.hasProperty(name).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(
          subject, fetch.receiver(), () -> "Access to property $" + name + " on");
    }
    Type type = subject.type();
    Trinary accessible = type.canAccessProperties();
    if (accessible.no() || (accessible.maybe() && !quiet)) {
      return Reports.marking(
          fetch.name(),
          "property.nonObject",
          "Cannot access property $" + name + " on " + Receivers.describe(type) + ".");
    }
    Trinary exists = type.hasProperty(name);
    if (!exists.no() && quiet && !checksDynamic) {
      return List.of();
    }
    if (!exists.yes()) {
      return undefined(fetch, name, type, scope);
    }
    PropertyReflection property = scope.findProperty(type, name);
    return property == null ? List.of() : checkFound(fetch, property, type, use, scope);
  }

  private List<RuleError> undefined(PropertyFetch fetch, String name, Type type, Scope scope) {
    if (scope.hasExpressionType(fetch).yes()
        || (fetch.name() instanceof Expr computed
            && Guards.passed(scope, "property_exists", fetch.receiver(), computed))
        || (!reportsMagic
            && (Receivers.declaresMethod(type, "__get", scope)
                || Receivers.declaresMethod(type, "__set", scope)))) {
      return List.of();
    }
    ClassReflection parent =
        Receivers.ancestor(type, scope, candidate -> candidate.hasProperty(name));
    PropertyReflection hidden = parent == null ? null : parent.findProperty(name);
    if (parent == null || hidden == null) {
      return Reports.marking(
          fetch.name(),
          "property.notFound",
          "Access to an undefined property " + Receivers.describe(type) + "::$" + name + ".");
    }
    return scope.canAccess(hidden)
        ? List.of()
        : Reports.marking(
            fetch.name(),
            "property.private",
            "Access to private property $"
                + name
                + " of parent class "
                + parent.displayNameWithArguments()
                + ".");
  }

  private static List<RuleError> checkFound(
      PropertyFetch fetch, PropertyReflection property, Type type, PropertyUse use, Scope scope) {
    if (property.isStatic()) {
      return Reports.marking(
          fetch.name(),
          "staticProperty.nonStaticAccess",
          "Non-static access to static property " + Naming.property(property) + ".");
    }
    if (use.isAllowed(property, scope)) {
      return List.of();
    }
    String name = type.describe(Verbosity.TYPE_ONLY) + "::$" + property.name() + ".";
    if (use == PropertyUse.WRITE && property.writeVisibility() != property.visibility()) {
      String visibility = property.writeVisibility().keyword();
      return Reports.marking(
          fetch.name(),
          "assign.property" + Wording.capitalize(visibility) + "Set",
          "Assign to " + visibility + "(set) property " + name);
    }
    String visibility = property.visibility().keyword();
    return Reports.marking(
        fetch.name(), "property." + visibility, "Access to " + visibility + " property " + name);
  }
}
