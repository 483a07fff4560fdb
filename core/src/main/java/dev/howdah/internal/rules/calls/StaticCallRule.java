package dev.howdah.internal.rules.calls;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.code.Guards;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/**
 * A method that is called with {@code ::} exists, can be called that way and gets the arguments
 * that it takes.
 */
final class StaticCallRule extends NodeRule<StaticCall> {
  private final Strictness strictness;
  private final ClassNameCheck classNames;
  private final MethodUse use;
  private final boolean reportsMagic;

  StaticCallRule(RuleContext context) {
    super(
        StaticCall.class,
        RuleMetadata.level(
                0,
                "staticMethod.notFound",
                "staticMethod.nonObject",
                "staticMethod.private",
                "staticMethod.protected",
                "staticMethod.nameCase",
                "staticMethod.callToAbstract",
                "method.callToAbstract",
                "method.staticCall",
                "callable.nonNativeMethod")
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS)
            .and(ArgumentCheck.identifiers(CallSubject.Kind.STATIC_METHOD)));
    strictness = context.strictness();
    classNames = new ClassNameCheck(context);
    use = new MethodUse(context);
    reportsMagic = context.flag("reportMagicMethods");
  }

  @Override
  public List<RuleError> processNode(StaticCall node, Scope scope) {
    return MemberNames.checkEach(
        node.name(),
        scope,
        (name, where) ->
            node.classRef() instanceof Name className
                ? onName(node, className, name, where)
                : onValue(node, (Expr) node.classRef(), name, where));
  }

  private List<RuleError> onName(StaticCall node, Name className, String name, Scope scope) {
    ClassReflection named = ClassUse.resolve(className, scope);
    if (named == null) {
      return ClassUse.STATIC_CALL.explain(className, name, scope);
    }
    List<RuleError> spelling = classNames.check(className);
    Type type = Receivers.typeOf(className, scope);
    if (!type.hasMethod(name).yes() && isCheckedToExist(className, node.name(), scope)) {
      return spelling;
    }
    return Lists.concat(spelling, onType(node, type, name, scope));
  }

  /** Only a written class name pins the call to an abstract method; {@code static} does not. */
  private static boolean callsAbstract(StaticCall node, String name, Scope scope) {
    if (!(node.classRef() instanceof Name className) || className.isStatic()) {
      return false;
    }
    ClassReflection named = ClassUse.resolve(className, scope);
    MethodReflection declared = named == null ? null : named.findNativeMethod(name);
    return declared != null
        && declared.isAbstract()
        && (declared.declaringTrait() == null || !className.isSelf());
  }

  /** After {@code method_exists(Foo::class, 'name')}. */
  private static boolean isCheckedToExist(Name className, Node name, Scope scope) {
    Expr classString = Exprs.at(className).classConstant(className, "class");
    return Guards.passed(scope, "method_exists", classString, Guards.nameArgument(name));
  }

  private List<RuleError> onValue(StaticCall node, Expr value, String name, Scope scope) {
    if (Hooks.namesParentHooks(value, scope)
        && (Ascii.equalsLower(name, "get") || Ascii.equalsLower(name, "set"))) {
      return List.of();
    }
    Strictness.Subject subject =
        strictness.subject(
            scope, value, part -> part.canCallMethods().yes() && part.hasMethod(name).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, value, () -> ClassUse.STATIC_CALL.lead(name));
    }
    Type type = subject.type();
    if (!type.isString().yes()) {
      return onType(node, type, name, scope);
    }
    boolean namesOneType =
        type.isClassString().yes()
            && !type.isUnion()
            && type.stringValue() == null
            && !type.hasMethod(name).yes();
    Type objects = namesOneType ? type.getClassStringObjectType() : Types.OBJECT;
    return objects.getObjectClasses().isEmpty() ? List.of() : onType(node, objects, name, scope);
  }

  private List<RuleError> onType(StaticCall node, Type whole, String name, Scope scope) {
    Type type = Receivers.withoutStrings(whole);
    if (!type.canCallMethods().yes()) {
      return Reports.marking(
          node.name(),
          "staticMethod.nonObject",
          "Cannot call static method " + name + "() on " + Receivers.describe(whole) + ".");
    }
    if (!type.hasMethod(name).yes()) {
      return !reportsMagic && Receivers.declaresMethod(type, "__callStatic", scope)
          ? List.of()
          : Reports.marking(
              node.name(),
              "staticMethod.notFound",
              "Call to an undefined static method "
                  + Receivers.describe(whole)
                  + "::"
                  + name
                  + "().");
    }
    MethodReflection method = MethodUse.find(node, type, name, scope);
    if (method == null
        || (!method.isNative() && type.intersectionMembers().contains(Types.hasMethod(name)))) {
      return List.of();
    }
    return onMethod(node, type, name, method, scope);
  }

  private List<RuleError> onMethod(
      StaticCall node, Type type, String name, MethodReflection method, Scope scope) {
    if (!method.isStatic() && !hasInstanceOf(type, scope)) {
      return Reports.marking(
          node.name(),
          "method.staticCall",
          "Static call to instance method " + Naming.method(method) + ".");
    }
    if (callsAbstract(node, name, scope)) {
      return Reports.marking(
          node.name(),
          method.isStatic() ? "staticMethod.callToAbstract" : "method.callToAbstract",
          "Cannot call abstract "
              + (method.isStatic() ? "static " : "")
              + "method "
              + Naming.method(method)
              + ".");
    }
    return use.check(
        node,
        node.name(),
        name,
        method,
        method.isStatic() ? CallSubject.Kind.STATIC_METHOD : CallSubject.Kind.SCOPED_METHOD,
        scope);
  }

  private static boolean hasInstanceOf(Type type, Scope scope) {
    ClassReflection own = scope.getClassReflection();
    if (own == null
        || !(scope.getFunction() instanceof MethodReflection caller)
        || caller.isStatic()) {
      return false;
    }
    for (String className : type.getObjectClassNames()) {
      if (!own.isA(className)) {
        return false;
      }
    }
    return true;
  }
}
