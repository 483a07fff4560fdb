package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** A magic constant stands where it has a value. */
final class MagicConstantRule extends NodeRule<MagicConstant> {
  MagicConstantRule() {
    super(
        MagicConstant.class,
        0,
        "magicConstant.outOfClass",
        "magicConstant.outOfTrait",
        "magicConstant.outOfFunction",
        "magicConstant.outOfNamespace");
  }

  @Override
  public List<RuleError> processNode(MagicConstant constant, Scope scope) {
    return switch (constant.which()) {
      case CLASS ->
          scope.getClassReflection() != null
              ? List.of()
              : empty(constant, "outOfClass", "outside a class");
      case TRAIT ->
          scope.getTraitReflection() != null
              ? List.of()
              : empty(constant, "outOfTrait", "outside a trait");
      case FUNCTION, METHOD ->
          scope.getFunctionNode() != null
                  || Surroundings.of(constant, scope).stream()
                      .anyMatch(FunctionLike.class::isInstance)
              ? List.of()
              : empty(constant, "outOfFunction", "outside a function");
      case NAMESPACE ->
          !scope.getNamespace().isEmpty()
              ? List.of()
              : empty(constant, "outOfNamespace", "in global namespace");
      default -> List.of();
    };
  }

  private static List<RuleError> empty(MagicConstant constant, String identifier, String place) {
    return List.of(
        RuleError.of(
            "magicConstant." + identifier,
            "Magic constant " + constant.which().symbol() + " is always empty " + place + "."));
  }
}
