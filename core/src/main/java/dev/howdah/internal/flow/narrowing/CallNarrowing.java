package dev.howdah.internal.flow.narrowing;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.scope.Branch;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Assertion;
import dev.howdah.types.Conditional;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Narrowing by a call: through extensions, assertion tags and conditional return types. */
public final class CallNarrowing {
  private CallNarrowing() {}

  static Narrowing of(Flow flow, Outcome outcome, Branch branch) {
    BoundCall call = outcome.call();
    // A chain that was cut short is falsy without the call having happened.
    Narrowing specified =
        call != null && (branch.truthy() || !outcome.mayShortCircuit())
            ? translate(flow, call, specify(flow, call, branch))
            : Narrowing.NONE;
    if (branch == Branch.COMPLETED
        || (!specified.isEmpty()
            && outcome.expr() instanceof FuncCall
            && outcome.type().isBoolean().yes()
            && isPredicate(call))) {
      return specified;
    }
    return specified.and(Narrowings.truthiness(flow, outcome, branch.truthy()));
  }

  /** Whether all that the result says has gone into the arguments' types. */
  private static boolean isPredicate(@Nullable BoundCall call) {
    return call != null
        && call.callee() != null
        && call.callee().isBuiltin()
        && call.name().startsWith("is_")
        && call.argumentCount() == 1;
  }

  static boolean canSpecify(BoundCall call) {
    Signature declared = call.declaredSignature();
    return hasSpecifyingExtension(call)
        || !declared.assertions().isEmpty()
        || declared.returnType().asConditional() != null;
  }

  static boolean hasSpecifyingExtension(@Nullable BoundCall call) {
    if (call != null) {
      for (CallExtension extension : call.extensions()) {
        if (extension instanceof TypeSpecifyingExtension) {
          return true;
        }
      }
    }
    return false;
  }

  public static SpecifiedTypes specify(Flow flow, BoundCall call, Branch branch) {
    for (CallExtension extension : call.extensions()) {
      if (extension instanceof TypeSpecifyingExtension specifying) {
        SpecifiedTypes types =
            flow.ask(extension, call, () -> specifying.specifyTypes(call, branch));
        if (types != null && !types.entries().isEmpty()) {
          return types;
        }
      }
    }
    SpecifiedTypes types = byConditionalReturn(call, branch);
    if (!call.declaredSignature().assertions().isEmpty()) {
      for (Assertion assertion : call.signature().assertions()) {
        types = types.and(byAssertion(call, assertion, branch));
      }
    }
    return types;
  }

  /** What comparison-aware extensions say; null when none has opted in for this call. */
  static @Nullable Narrowing compared(Flow flow, Outcome outcome, Comparison comparison) {
    BoundCall call = outcome.call();
    if (call == null) {
      return null;
    }
    Narrowing result = null;
    for (CallExtension extension : call.extensions()) {
      if (extension instanceof ComparisonAwareExtension aware) {
        SpecifiedTypes types =
            flow.ask(extension, call, () -> aware.specifyComparison(call, comparison));
        result =
            (result == null ? Narrowing.NONE : result)
                .and(types == null ? Narrowing.NONE : translate(flow, call, types));
      }
    }
    return result;
  }

  private static Narrowing translate(Flow flow, BoundCall call, SpecifiedTypes types) {
    Narrowing result = Narrowing.NONE;
    for (SpecifiedTypes.Entry entry : types.entries()) {
      Outcome subject = call.scope().outcome(entry.expr());
      // What is said of the call itself is no further condition, or narrowing it would never end.
      boolean isCondition = entry.expr() != call.node();
      result =
          result
              .and(byType(flow, subject, entry))
              .and(isCondition ? byTruth(flow, subject, entry) : Narrowing.NONE);
    }
    return result;
  }

  private static Narrowing byType(Flow flow, Outcome subject, SpecifiedTypes.Entry entry) {
    return switch (entry.relation()) {
      case IS -> Narrowings.is(flow, subject, entry.type());
      case IS_NOT -> Narrowings.isNot(flow, subject, entry.type());
      case BECOMES -> Narrowings.about(flow, subject, Narrowing.Effect.REPLACE, entry.type());
      case CONDITION -> Narrowing.NONE;
    };
  }

  /** Asserting that a boolean condition is {@code true} or {@code false} asserts the condition. */
  private static Narrowing byTruth(Flow flow, Outcome subject, SpecifiedTypes.Entry entry) {
    boolean isTrue = entry.type().isTrue().yes();
    boolean assertsTruth =
        !Syntax.isPlace(subject.expr())
            && subject.expr().id() >= 0
            && subject.type().isBoolean().yes()
            && entry.type().isBoolean().yes()
            && !entry.type().isTrue().maybe();
    return switch (entry.relation()) {
      case IS -> assertsTruth ? flow.narrow(subject, Branch.of(isTrue)) : Narrowing.NONE;
      case IS_NOT -> assertsTruth ? flow.narrow(subject, Branch.of(!isTrue)) : Narrowing.NONE;
      case BECOMES -> Narrowing.NONE;
      case CONDITION -> flow.narrow(subject, Branch.of(isTrue));
    };
  }

  private static SpecifiedTypes byAssertion(BoundCall call, Assertion assertion, Branch branch) {
    if ((assertion.when() == Assertion.When.ALWAYS) != (branch == Branch.COMPLETED)) {
      return SpecifiedTypes.NONE;
    }
    boolean opposite =
        branch != Branch.COMPLETED
            && branch.truthy() != (assertion.when() == Assertion.When.IF_TRUE);
    if (opposite && assertion.isEquality()) {
      return SpecifiedTypes.NONE;
    }
    SpecifiedTypes types = SpecifiedTypes.NONE;
    for (Expr base : subjects(call, assertion.parameter())) {
      types =
          types.test(member(base, assertion), assertion.type(), assertion.isNegated() == opposite);
    }
    return types;
  }

  private static Expr member(Expr base, Assertion assertion) {

    String property = assertion.property();
    String method = assertion.method();
    if (property != null) {
      return Exprs.at(base).property(base, property);
    }
    return method == null ? base : Exprs.at(base).methodCall(base, method, List.of());
  }

  private static List<Expr> subjects(BoundCall call, String parameter) {
    if (parameter.equals("this")) {
      if (call.node() instanceof MethodCall method) {
        return List.of(method.receiver());
      }
      return call.node() instanceof StaticCall && call.scope().hasVariable("this").yes()
          ? List.of(Exprs.at(call.node()).variable("this"))
          : List.of();
    }
    List<Expr> subjects = new ArrayList<>(1);
    for (Arg arg : call.node().args()) {
      Parameter receiving = call.parameterOf(arg);
      if (!arg.unpack() && receiving != null && receiving.name().equals(parameter)) {
        subjects.add(arg.value());
      }
    }
    return subjects;
  }

  /**
   * {@code ($x is T ? true : false)}, and {@code ($x is T ? void : never)}, test their argument.
   */
  private static SpecifiedTypes byConditionalReturn(BoundCall call, Branch branch) {
    Conditional conditional = call.declaredSignature().returnType().asConditional();
    String parameter = conditional == null ? null : conditional.parameterName();
    if (conditional == null || parameter == null) {
      return SpecifiedTypes.NONE;
    }
    boolean ifTrueFits = canGive(conditional.ifTrue(), branch);
    if (ifTrueFits == canGive(conditional.ifFalse(), branch)) {
      return SpecifiedTypes.NONE;
    }
    Type target =
        Substitutions.templates(conditional.target(), null, call.inferredTemplates())
            .templatesToBounds();
    SpecifiedTypes types = SpecifiedTypes.NONE;
    for (Expr subject : subjects(call, parameter)) {
      types = types.test(subject, target, ifTrueFits != conditional.isNegated());
    }
    return types;
  }

  private static boolean canGive(Type result, Branch branch) {
    return !result.isNever()
        && (branch == Branch.COMPLETED
            || !(branch.truthy() ? result.isFalse() : result.isTrue()).yes());
  }
}
