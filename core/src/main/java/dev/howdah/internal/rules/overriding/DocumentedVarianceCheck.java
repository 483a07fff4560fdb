package dev.howdah.internal.rules.overriding;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.List;

/** Compares the PHPDoc types of a method with those of all that it overrides. */
final class DocumentedVarianceCheck {
  private final boolean reportsMaybes;
  private final boolean checksStatic;

  DocumentedVarianceCheck(RuleContext context) {
    reportsMaybes = context.flag("reportMaybesInMethodSignatures");
    checksStatic = context.flag("reportStaticMethodSignatures");
  }

  void check(MethodReflection method, Complaints complaints) {
    if (method.isConstructor() || method.isPrivate() || (method.isStatic() && !checksStatic)) {
      return;
    }
    for (Overridden overridden : Overridden.all(method)) {
      if (overridden.method().variants().size() == 1) {
        checkReturn(method, overridden, complaints);
        checkParameters(method, overridden, complaints);
      }
    }
  }

  private void checkReturn(MethodReflection method, Overridden overridden, Complaints complaints) {
    Type own = DeclaredSignatures.returnType(method);
    Type inherited =
        bounded(overridden.seenFrom(method, overridden.method().signature().returnType()));
    if (inherited.isVoid().yes() || inherited.isMixed()) {
      return;
    }
    Verdict verdict = rebased(inherited, method).isSuperTypeOf(rebased(bounded(own), method));
    if (isReported(verdict)) {
      complaints.add(
          "method.childReturnType",
          "Return type ("
              + own.describe(Verbosity.VALUE)
              + ") of method "
              + Naming.method(method)
              + " should be "
              + (verdict.no() ? "compatible" : "covariant")
              + " with return type ("
              + inherited.describe(Verbosity.VALUE)
              + ") of method "
              + overridden.name());
    }
  }

  private void checkParameters(
      MethodReflection method, Overridden overridden, Complaints complaints) {
    List<Parameter> own = method.signature().parameters();
    List<Parameter> inherited = overridden.method().signature().parameters();
    for (int i = 0; i < own.size() && i < inherited.size(); i++) {
      Type type = DeclaredSignatures.writtenType(own.get(i));
      Type wanted =
          bounded(overridden.seenFrom(method, DeclaredSignatures.writtenType(inherited.get(i))));
      Verdict verdict = rebased(bounded(type), method).isSuperTypeOf(rebased(wanted, method));
      if (isReported(verdict)) {
        complaints.add(
            "method.childParameterType",
            "Parameter #"
                + (i + 1)
                + " $"
                + own.get(i).name()
                + " ("
                + type.describe(Verbosity.VALUE)
                + ") of method "
                + Naming.method(method)
                + " should be "
                + (verdict.no() ? "compatible" : "contravariant")
                + " with parameter $"
                + inherited.get(i).name()
                + " ("
                + wanted.describe(Verbosity.VALUE)
                + ") of method "
                + overridden.name());
      }
    }
  }

  private boolean isReported(Verdict verdict) {
    return verdict.no() || (reportsMaybes && verdict.maybe());
  }

  private static Type bounded(Type type) {
    return type.hasUnresolvedParts() ? type.templatesToBounds() : type;
  }

  /** Moves {@code static} to the overriding class, which it is exactly when that is final. */
  static Type rebased(Type type, MethodReflection method) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    ClassReflection owner = method.declaringClass();
    return owner.isFinal()
        ? Substitutions.staticType(type, owner.type())
        : Substitutions.rebaseStatic(type, owner.type());
  }
}
