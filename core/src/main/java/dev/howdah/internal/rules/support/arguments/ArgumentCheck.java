package dev.howdah.internal.rules.support.arguments;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks the arguments of any call against its signature. Findings about the whole call stand on
 * the checked node.
 */
public final class ArgumentCheck {
  private static final List<String> SHARED_IDENTIFIERS =
      List.of(
          "arguments.count",
          "argument.type",
          "argument.byRef",
          "argument.duplicate",
          "argument.missing",
          "argument.named",
          "argument.namedNotSupported",
          "argument.nonUnpackAfterUnpacked",
          "argument.positionalAfterNamed",
          "argument.staticClosure",
          "argument.templateType",
          "argument.unknown",
          "argument.unpackAfterNamed",
          "argument.unpackNonIterable",
          "argument.unresolvableType");

  private final Strictness strictness;
  private final boolean checksTypes;
  private final boolean checksReferences;
  private final boolean checksExtra;
  private final boolean checksTemplates;

  public ArgumentCheck(RuleContext context) {
    strictness = context.strictness();
    checksTypes = context.flag("checkFunctionArgumentTypes");
    checksReferences = context.flag("checkArgumentsPassedByReference");
    checksExtra = context.flag("checkExtraArguments");
    checksTemplates = context.flag("checkMissingTypehints");
  }

  /** All that the check can report on this kind of callee. */
  public static List<String> identifiers(CallSubject.Kind kind) {
    List<String> all = new ArrayList<>(SHARED_IDENTIFIERS);
    if (!kind.constructs()) {
      all.add(kind.identifier("void"));
      all.add(kind.identifier("unresolvableReturnType"));
    }
    return all;
  }

  /** Checks an attribute as a call of its class's constructor, on the attribute's line. */
  public List<RuleError> checkAttribute(
      Attribute attribute,
      ClassReflection attributeClass,
      MethodReflection constructor,
      Scope scope) {
    New node = Exprs.at(attribute).instantiation(attribute.name(), attribute.args());
    List<RuleError> errors =
        check(
            scope.resolveCall(node, constructor),
            scope,
            new CallSubject(CallSubject.Kind.ATTRIBUTE, attributeClass::displayName));
    errors.replaceAll(
        error -> error.lineOffset() < 0 ? error.toBuilder().at(attribute).build() : error);
    return errors;
  }

  /** Returns a list that the caller may add to. */
  public List<RuleError> check(Call call, Scope scope, CallSubject subject) {
    List<RuleError> errors = new ArrayList<>();
    List<PassedValue> values = PassedValue.of(call.node().args(), scope);
    ArgumentMatching matching = new ArgumentMatching(call, subject, values, errors);
    matching.checkOrder(scope.getPhpVersion());
    matching.checkCount(checksExtra);
    if (!subject.kind().constructs()
        && !scope.isInFirstLevelStatement()
        && isVoid(call, scope, subject)) {
      errors.add(
          RuleError.of(
              subject.kind().identifier("void"),
              "Result of " + subject.phrase() + " (void) is used."));
    }
    int[] indexes = matching.match();
    if (checksTypes || checksReferences) {
      Site site = new Site(call, scope, subject, errors);
      for (int i = 0; i < indexes.length; i++) {
        site.check(values.get(i), i, indexes[i]);
      }
      if (checksTemplates) {
        TemplateResolution.check(call, subject, errors);
      }
    }
    return errors;
  }

  private static boolean isVoid(Call call, Scope scope, CallSubject subject) {
    Type result =
        subject.kind() == CallSubject.Kind.FORWARDED
            ? call.signature().returnType()
            : scope.getKeepVoidType(call.node());
    return result.isVoid().yes() && !result.isNever();
  }

  static boolean isBuiltin(Call call) {
    Invokable callee = call.callee();
    return callee != null && callee.isBuiltin();
  }

  /** The checks of each value that one call passes. */
  private final class Site {
    private final Call call;
    private final Scope scope;
    private final CallSubject subject;
    private final List<RuleError> errors;

    Site(Call call, Scope scope, CallSubject subject, List<RuleError> errors) {
      this.call = call;
      this.scope = scope;
      this.subject = subject;
      this.errors = errors;
    }

    void check(PassedValue value, int position, int parameterIndex) {
      if (checksTypes && value.isSpread()) {
        checkIterable(value, position);
      }
      if (parameterIndex == ArgumentMatching.NO_PARAMETER) {
        return;
      }
      Parameter parameter = call.signature().parameters().get(parameterIndex);
      if (!call.signature().acceptsNamedArguments()) {
        checkUnnamed(value);
      }
      if (checksTypes) {
        Type declared = call.declaredSignature().parameters().get(parameterIndex).type();
        checkType(value, position, parameter, declared);
        if (TemplateResolution.becameUnresolvable(declared, parameter.type())
            && (value.type().isNever() || !TemplateResolution.hasEmptyTemplate(call))) {
          report(
              value,
              "argument.unresolvableType",
              describe(value, position, parameter) + " contains unresolvable type.");
        }
        if (parameter.closureThisType() != null && isStaticClosure(value.arg().value())) {
          report(
              value,
              "argument.staticClosure",
              describe(value, position, parameter)
                  + " expects bindable closure, static closure given.");
        }
      }
      if (checksReferences && parameter.isByReference()) {
        checkReference(value, position, parameter);
      }
    }

    private void checkIterable(PassedValue value, int position) {
      Type type =
          strictness.subject(scope, value.arg().value(), part -> part.isIterable().yes()).type();
      if (!type.isError() && !type.isIterable().yes()) {
        report(
            value,
            "argument.unpackNonIterable",
            "Only iterables can be unpacked, "
                + type.describe(Verbosity.TYPE_ONLY)
                + " given in argument #"
                + (position + 1)
                + ".");
      }
    }

    private void checkUnnamed(PassedValue value) {
      Trinary stringKey =
          value.isSpread()
              ? scope.getType(value.arg().value()).getIterableKeyType().isString()
              : Trinary.NO;
      if (value.name() != null || !stringKey.no()) {
        String what =
            value.name() != null
                ? "named argument $" + value.name()
                : "unpacked array with " + (stringKey.yes() ? "" : "possibly ") + "string key";
        report(
            value,
            "argument.named",
            Wording.capitalize(subject.phrase())
                + " invoked with "
                + what
                + ", but it's not allowed because of @no-named-arguments.");
      }
    }

    private void checkType(PassedValue value, int position, Parameter parameter, Type declared) {
      Type given = value.type();
      if (parameter.passing() == Passing.BY_REFERENCE && (isBuiltin(call) || given.isError())) {
        return;
      }
      Type wanted = parameter.type().resolveLate();
      Verdict verdict = strictness.accepts(wanted, given, scope.isDeclareStrictTypes());
      if (!verdict.yes()) {
        wanted = TemplateResolution.shown(wanted, declared, call, subject);
        Verbosity verbosity = Verbosity.recommended(wanted, given);
        errors.add(
            RuleErrorBuilder.message(
                    describe(value, position, parameter)
                        + " expects "
                        + wanted.describe(verbosity)
                        + ", "
                        + given.describe(verbosity)
                        + " given.")
                .identifier("argument.type")
                .tips(verdict.reasons())
                .at(value.arg())
                .build());
      }
    }

    private void checkReference(PassedValue value, int position, Parameter parameter) {
      Expr expr = value.arg().value();
      if ((!Syntax.isPlace(expr) && !returnsReference(expr)) || Syntax.hasNullsafeLink(expr)) {
        report(
            value,
            "argument.byRef",
            describe(value, position, parameter)
                + " is passed by reference, so it expects variables only.");
        return;
      }
      for (PropertyReflection property : FetchedProperties.of(expr, scope)) {
        if (property.isNative() && (property.isReadOnly() || property.isReadOnlyByPhpDoc())) {
          report(
              value,
              "argument.byRef",
              value.describe(parameter, position)
                  + " is passed by reference so it does not accept "
                  + (property.isStatic() ? "static " : "")
                  + (property.isReadOnly() ? "readonly" : "@readonly")
                  + " property "
                  + Naming.property(property)
                  + ".");
        }
      }
    }

    private boolean returnsReference(Expr expr) {
      Call inner = expr instanceof CallLike node ? scope.getCall(node) : null;
      Invokable callee = inner == null ? null : inner.callee();
      return callee != null && callee.returnsByReference();
    }

    private String describe(PassedValue value, int position, Parameter parameter) {
      return value.describe(parameter, position) + " of " + subject.phrase();
    }

    private void report(PassedValue value, String identifier, String message) {
      errors.add(RuleErrorBuilder.message(message).identifier(identifier).at(value.arg()).build());
    }
  }

  private static boolean isStaticClosure(Expr expr) {
    return (expr instanceof ClosureExpr closure && closure.isStatic())
        || (expr instanceof ArrowFunction arrow && arrow.isStatic());
  }
}
