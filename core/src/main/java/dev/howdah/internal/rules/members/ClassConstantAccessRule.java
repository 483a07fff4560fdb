package dev.howdah.internal.rules.members;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** A class constant that is read exists and is visible. */
final class ClassConstantAccessRule extends NodeRule<ClassConstFetch> {
  private final Strictness strictness;
  private final ClassNameCheck classNames;
  private final boolean objectsHaveClassName;

  ClassConstantAccessRule(RuleContext context) {
    super(
        ClassConstFetch.class,
        RuleMetadata.level(
                0,
                "classConstant.notFound",
                "classConstant.nonObject",
                "classConstant.private",
                "classConstant.protected",
                "classConstant.onTrait",
                "classConstant.notSupported",
                "classConstant.dynamicString")
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS));
    strictness = context.strictness();
    classNames = new ClassNameCheck(context);
    objectsHaveClassName = context.phpVersion() >= 80000;
  }

  @Override
  public List<RuleError> processNode(ClassConstFetch fetch, Scope scope) {
    return MemberNames.checkEach(
        fetch.name(),
        scope,
        (name, where) ->
            fetch.classRef() instanceof Name className
                ? onName(fetch, className, name, where)
                : onValue(fetch, (Expr) fetch.classRef(), name, where));
  }

  private List<RuleError> onName(ClassConstFetch fetch, Name className, String name, Scope scope) {
    ClassReflection named = ClassUse.resolve(className, scope);
    if (named == null) {
      return (isClassName(name) ? ClassUse.NAME : ClassUse.CONSTANT)
          .explain(className, name, scope);
    }
    List<RuleError> spelling = classNames.check(className);
    if (isClassName(name)) {
      return spelling;
    }
    if (named.isTrait() && !className.isSpecial()) {
      return Reports.marking(
          fetch.name(),
          "classConstant.onTrait",
          "Cannot access constant " + name + " on trait " + named.displayName() + ".");
    }
    return Lists.concat(spelling, onType(fetch, name, Receivers.typeOf(className, scope), scope));
  }

  private List<RuleError> onValue(ClassConstFetch fetch, Expr value, String name, Scope scope) {
    Strictness.Subject subject =
        strictness.subject(
            scope, value, part -> part.canAccessConstants().yes() && part.hasConstant(name).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, value, () -> ClassUse.CONSTANT.lead(name));
    }
    if (isClassName(name) && !objectsHaveClassName) {
      return Reports.fatal(
          "classConstant.notSupported",
          "Accessing ::class constant on an expression is supported only on PHP 8.0 and later.");
    }
    if (!subject.type().isString().yes()) {
      return onType(fetch, name, subject.type(), scope);
    }
    return isClassName(name) && !(value instanceof StringLiteral)
        ? Reports.fatal(
            "classConstant.dynamicString",
            "Accessing ::class constant on a dynamic string is not supported in PHP.")
        : List.of();
  }

  private static List<RuleError> onType(
      ClassConstFetch fetch, String name, Type whole, Scope scope) {
    Type type = Receivers.withoutStrings(whole);
    if (!type.canAccessConstants().yes()) {
      return Reports.marking(
          fetch.name(),
          "classConstant.nonObject",
          "Cannot access constant " + name + " on " + whole.describe(Verbosity.TYPE_ONLY) + ".");
    }
    if (isClassName(name)) {
      return List.of();
    }
    if (!type.hasConstant(name).yes()) {
      return scope.hasExpressionType(fetch).yes()
          ? List.of()
          : Reports.marking(
              fetch.name(),
              "classConstant.notFound",
              "Access to undefined constant "
                  + (whole.isThis()
                      ? Receivers.describe(whole)
                      : whole.describe(Verbosity.TYPE_ONLY))
                  + "::"
                  + name
                  + ".");
    }
    ClassConstantReflection constant = scope.getReflectionProvider().findClassConstant(type, name);
    if (constant == null || scope.canAccess(constant)) {
      return List.of();
    }
    String visibility = constant.visibility().keyword();
    return Reports.marking(
        fetch.name(),
        "classConstant." + visibility,
        "Access to "
            + visibility
            + " constant "
            + name
            + " of class "
            + constant.declaringClass().displayName()
            + ".");
  }

  private static boolean isClassName(String name) {
    return Ascii.equalsLower(name, "class");
  }
}
