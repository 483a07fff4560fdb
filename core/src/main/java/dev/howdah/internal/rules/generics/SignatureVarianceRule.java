package dev.howdah.internal.rules.generics;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.function.Supplier;

/** A signature respects the variance of its class's templates, and gives none to its own. */
final class SignatureVarianceRule extends GatheringRule<InFunction> {
  SignatureVarianceRule() {
    super(InFunction.class, 2, "generics.variance", "method.variance", "function.variance");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    if (function == null || declaration.function() instanceof PropertyHook) {
      return;
    }
    Signature signature = function.signature();
    for (Template template : signature.templates()) {
      if (template.variance() != Variance.INVARIANT) {
        complaints.add(
            function instanceof MethodReflection ? "method.variance" : "function.variance",
            "Variance annotation is only allowed for type parameters of classes and interfaces, but occurs in template type "
                + template.name()
                + " in in "
                + Naming.routine(declaration)
                + ".");
      }
    }
    if (!(function instanceof MethodReflection method)
        || method.isPrivate()
        || method.isConstructor()
        || method.declaringClass().templateCount() == 0) {
      return;
    }
    for (Parameter parameter : signature.parameters()) {
      Supplier<String> place =
          () -> "parameter " + parameter.name() + " of " + Naming.routine(declaration);
      VariancePositions.check(parameter.type(), Variance.CONTRAVARIANT, place, complaints);
      Type out = parameter.outType();
      if (out != null) {
        VariancePositions.check(
            out, Variance.COVARIANT, () -> "param-out type of " + place.get(), complaints);
      }
    }
    VariancePositions.check(
        signature.returnType(),
        Variance.COVARIANT,
        () -> "return type of " + Naming.routine(declaration),
        complaints);
  }
}
