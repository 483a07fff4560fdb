package dev.howdah.internal.rules.calls;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The class after {@code new} exists, can be instantiated here and gets its constructor's
 * arguments.
 */
final class InstantiationRule extends NodeRule<New> {
  private final ClassNameCheck classNames;
  private final ArgumentCheck arguments;

  InstantiationRule(RuleContext context) {
    super(
        New.class,
        RuleMetadata.level(
                0,
                "new.abstract",
                "new.enum",
                "new.interface",
                "new.noConstructor",
                "new.privateConstructor",
                "new.protectedConstructor")
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS)
            .and(ArgumentCheck.identifiers(CallSubject.Kind.CONSTRUCTOR)));
    classNames = new ClassNameCheck(context);
    arguments = new ArgumentCheck(context);
  }

  @Override
  public List<RuleError> processNode(New node, Scope scope) {
    if (node.isFirstClassCallable()) {
      return List.of();
    }
    if (node.classRef() instanceof Name name) {
      return byName(node, name, scope);
    }
    if (node.classRef() instanceof Expr value) {
      return byValue(node, scope.getType(value), scope);
    }
    List<ClassReflection> anonymous = scope.getReflectionProvider().classesOf(scope.getType(node));
    return anonymous.isEmpty() ? List.of() : construct(node, anonymous.get(0), scope);
  }

  private List<RuleError> byName(New node, Name name, Scope scope) {
    ClassReflection named = ClassUse.resolve(name, scope);
    if (named == null) {
      return ClassUse.NEW.explain(name, "", scope);
    }
    if (name.isStatic() && !named.isEnum()) {
      return FixedConstructors.has(named) && (named.isFinal() || named.constructor() != null)
          ? construct(node, named, scope)
          : List.of();
    }
    return Lists.concat(classNames.check(name), instantiate(node, named, scope));
  }

  private List<RuleError> byValue(New node, Type type, Scope scope) {
    ReflectionProvider reflection = scope.getReflectionProvider();
    List<RuleError> errors = new ArrayList<>();
    for (String written : type.getConstantStrings()) {
      String name = QualifiedNames.unrooted(written);
      ClassReflection named = reflection.findClass(name);
      errors.addAll(named != null ? instantiate(node, named, scope) : notFound(node, name, scope));
    }
    for (String name : type.getObjectClassNames()) {
      if (reflection.findClass(name) == null) {
        errors.addAll(notFound(node, name, scope));
      }
    }
    if (type.isClassString().yes() && type.getConstantStrings().isEmpty()) {
      for (ClassReflection bound : reflection.classesOf(type.getClassStringObjectType())) {
        if (!bound.isAbstract() && !bound.isInterface()) {
          errors.addAll(instantiate(node, bound, scope));
        }
      }
    }
    return errors;
  }

  private static List<RuleError> notFound(New node, String name, Scope scope) {
    return scope.isInClassExists(name)
        ? List.of()
        : Reports.marking(node.classRef(), "class.notFound", ClassUse.NEW.unknown(name, ""));
  }

  private List<RuleError> instantiate(New node, ClassReflection target, Scope scope) {
    if (target.isEnum() || target.isInterface()) {
      String kind = target.kind().keyword();
      return Reports.marking(
          node.classRef(),
          "new." + kind,
          "Cannot instantiate " + kind + " " + target.displayName() + ".");
    }
    return target.isAbstract() && !target.isTrait()
        ? Reports.marking(
            node.classRef(),
            "new.abstract",
            "Instantiated class " + target.displayName() + " is abstract.")
        : construct(node, target, scope);
  }

  private List<RuleError> construct(New node, ClassReflection target, Scope scope) {
    MethodReflection constructor = target.constructor();
    if (constructor == null) {
      return node.args().isEmpty()
          ? List.of()
          : List.of(
              RuleError.of(
                  "new.noConstructor",
                  "Class "
                      + target.displayName()
                      + " does not have a constructor and must be instantiated without any parameters."));
    }
    Call known = node.classRef() instanceof Expr ? null : scope.getCall(node);
    List<RuleError> errors =
        arguments.check(
            known != null ? known : scope.resolveCall(node, constructor),
            scope,
            new CallSubject(CallSubject.Kind.CONSTRUCTOR, target::displayName));
    if (!scope.canAccess(constructor)) {
      String visibility = constructor.visibility().keyword();
      errors.addAll(
          0,
          Reports.marking(
              node.classRef(),
              "new." + visibility + "Constructor",
              "Cannot instantiate class "
                  + target.displayName()
                  + " via "
                  + visibility
                  + " constructor "
                  + Naming.method(constructor)
                  + "."));
    }
    return errors;
  }
}
