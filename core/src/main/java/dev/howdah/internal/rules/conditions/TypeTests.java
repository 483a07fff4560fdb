package dev.howdah.internal.rules.conditions;

import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Assertion;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides calls that test types, by comparing what they would reveal with what is known already.
 */
final class TypeTests {
  private final Certainty certainty;

  TypeTests(Certainty certainty) {
    this.certainty = certainty;
  }

  Trinary outcome(CallLike node, Scope scope) {
    return outcome(node, scope, certainty.trustsPhpDoc());
  }

  Trinary nativeOutcome(CallLike node, Scope scope) {
    return outcome(node, scope, false);
  }

  private static Trinary outcome(CallLike node, Scope scope, boolean trustsPhpDoc) {
    Call call = node.isFirstClassCallable() ? null : scope.getCall(node);
    Invokable callee = call == null ? null : call.callee();
    if (call == null || callee == null || call.hasUnpackedArgument()) {
      return Trinary.MAYBE;
    }
    Function<Expr, Type> types = trustsPhpDoc ? call.scope()::getType : call.scope()::getNativeType;
    Trinary builtin =
        node instanceof FuncCall && callee.isBuiltin()
            ? BuiltinTypeTests.outcome(call, types)
            : null;
    if (builtin != null) {
      return builtin;
    }
    if (assertsMoreThanTypes(call)) {
      return Trinary.MAYBE;
    }
    Branch branch = call.signature().returnType().isVoid().yes() ? Branch.COMPLETED : Branch.TRUTHY;
    if (branch.truthy() && !call.signature().returnType().isBoolean().yes()) {
      return Trinary.MAYBE;
    }
    List<SpecifiedTypes.Entry> entries = scope.specifyTypes(node, branch).entries();
    Trinary all = entries.isEmpty() ? Trinary.MAYBE : Trinary.YES;
    for (SpecifiedTypes.Entry entry : entries) {
      if (entry.relation() == SpecifiedTypes.Relation.BECOMES) {
        return Trinary.MAYBE;
      }
      all = all.and(holds(entry, call, types));
    }
    // A result such as `($x is resource ? bool : false)` can be false for a value that passes.
    boolean mayStillFail =
        all.yes()
            && branch.truthy()
            && call.declaredSignature().returnType().asConditional() != null
            && !call.signature().returnType().isTrue().yes();
    return mayStillFail ? Trinary.MAYBE : all;
  }

  /**
   * An undefined variable, or a property or offset that is only known from an earlier test or
   * write.
   */
  static boolean isUnsettled(Expr subject, Scope scope) {
    boolean isRemembered = scope.hasExpressionType(subject).yes();
    return subject instanceof Variable ? !isRemembered : isRemembered;
  }

  /** An equality, or a template that no argument binds, can fail although the types agree. */
  private static boolean assertsMoreThanTypes(Call call) {
    for (Assertion assertion : call.declaredSignature().assertions()) {
      if (assertion.isEquality()
          || assertion.type().anyPart(part -> isLoose(part.asTemplate(), call))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLoose(@Nullable Template template, Call call) {
    if (template == null) {
      return false;
    }
    Type inferred = call.inferredTemplates().get(template.name());
    return inferred == null || inferred.equals(template.bound());
  }

  private static Trinary holds(SpecifiedTypes.Entry entry, Call call, Function<Expr, Type> types) {
    Expr subject = entry.expr();
    if (subject == call.node()
        || (entry.type().isMixed() && entry.type().getSubtractedType() == null)
        || isUnsettled(subject, call.scope())) {
      return Trinary.MAYBE;
    }
    Type known = types.apply(subject);
    if (entry.relation() == SpecifiedTypes.Relation.CONDITION) {
      return entry.type().isTrue().yes() ? Certainty.truth(known) : Certainty.truth(known).negate();
    }
    Trinary fits = entry.type().isSuperTypeOf(known).answer();
    return entry.relation() == SpecifiedTypes.Relation.IS ? fits : fits.negate();
  }
}
