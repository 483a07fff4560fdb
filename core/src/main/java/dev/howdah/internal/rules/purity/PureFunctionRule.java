package dev.howdah.internal.rules.purity;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.ImpurePoint;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** A function or method that is marked as pure gives a result and does nothing else. */
final class PureFunctionRule extends GatheringRule<FunctionBody> {
  private static final List<String> EFFECTS =
      List.of(
          "betweenPhpTags",
          "die",
          "echo",
          "eval",
          "exit",
          "functionCall",
          "global",
          "include",
          "methodCall",
          "new",
          "print",
          "propertyAssign",
          "propertyAssignByRef",
          "propertyUnset",
          "require",
          "static",
          "staticPropertyAccess",
          "superglobal",
          "yield",
          "yieldFrom");

  PureFunctionRule() {
    super(FunctionBody.class, declare());
  }

  private static RuleMetadata declare() {
    List<String> identifiers = new ArrayList<>();
    for (String effect : EFFECTS) {
      identifiers.add("impure.".concat(effect));
      identifiers.add("possiblyImpure.".concat(effect));
    }
    return RuleMetadata.level(
            2,
            "pureFunction.parameterByRef",
            "pureFunction.void",
            "pureMethod.parameterByRef",
            "pureMethod.void")
        .and(identifiers);
  }

  /** That PHP's own implementation is pure is no promise by the method that overrides it. */
  private static boolean hasPurityOfBuiltin(Invokable function, FunctionLike node) {
    DocComment doc = node.docComment();
    return function instanceof MethodReflection method
        && (doc == null || !doc.text().contains("pure"))
        && method.declaringClass().parents().stream()
            .anyMatch(parent -> parent.isBuiltin() && parent.hasMethod(method.name()));
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    Invokable function = body.declaration().reflection();
    if (function == null
        || !function.signature().isPure().yes()
        || body.node() instanceof PropertyHook) {
      return;
    }
    if (hasPurityOfBuiltin(function, body.declaration().function())) {
      return;
    }
    Signature signature = function.signature();
    String subject = Naming.routine(body.declaration());
    String family = function instanceof MethodReflection ? "pureMethod" : "pureFunction";
    for (Parameter parameter : signature.parameters()) {
      if (parameter.isByReference()) {
        complaints.add(
            family + ".parameterByRef",
            Wording.capitalize(subject)
                + " is marked as pure but parameter $"
                + parameter.name()
                + " is passed by reference.");
      }
    }
    Type thrown = signature.throwType();
    if (signature.returnType().isVoid().yes()
        && !BodyEffects.isConstructor(function)
        && (thrown == null || thrown.isVoid().yes())
        && signature.assertions().isEmpty()) {
      complaints.add(
          family + ".void", Wording.capitalize(subject) + " is marked as pure but returns void.");
    }
    for (ImpurePoint point : BodyEffects.impurePoints(body)) {
      complaints
          .on(point.node())
          .add(
              (point.isCertain() ? "impure." : "possiblyImpure.") + point.identifier(),
              (point.isCertain() ? "Impure " : "Possibly impure ")
                  + point.description()
                  + " in pure "
                  + subject
                  + ".");
    }
  }
}
