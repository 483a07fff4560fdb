package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/**
 * A constructor uses its parameters, unless an interface or an attribute's arguments dictate them.
 */
final class UnusedConstructorParameterRule extends NodeRule<InFunction> {
  private final boolean preciseLines;

  UnusedConstructorParameterRule(boolean preciseLines) {
    super(InFunction.class, 1, "constructor.unusedParameter");
    this.preciseLines = preciseLines;
  }

  @Override
  public List<RuleError> processNode(InFunction declaration, Scope scope) {
    List<Stmt> body = declaration.function().body();
    if (body == null
        || !(declaration.reflection() instanceof MethodReflection method)
        || !Ascii.equalsLower(method.name(), "__construct")) {
      return List.of();
    }
    ClassReflection owner = method.declaringClass();
    if (owner.attributeFlags() >= 0
        || owner.interfaces().stream().anyMatch(contract -> contract.constructor() != null)) {
      return List.of();
    }
    List<Variable> parameters = new ArrayList<>();
    for (Param param : declaration.function().params()) {
      if (!param.isPromoted()) {
        parameters.add(param.variable());
      }
    }
    List<RuleError> errors = new ArrayList<>();
    for (Variable variable : UnusedVariables.among(parameters, body, scope)) {

      RuleErrorBuilder error =
          RuleErrorBuilder.message(
                  "Constructor of "
                      + (owner.isAnonymous()
                          ? "an anonymous class"
                          : "class " + owner.displayName())
                      + " has an unused parameter $"
                      + variable.name()
                      + ".")
              .identifier("constructor.unusedParameter");
      errors.add((preciseLines ? error.at(variable) : error.range(variable)).build());
    }
    return errors;
  }
}
