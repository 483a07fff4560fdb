package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Cast;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.function.UnaryOperator;

/** A value can be cast to the scalar type. */
final class CastOperandRule extends NodeRule<Cast> {
  private final Strictness strictness;

  CastOperandRule(Strictness strictness) {
    super(Cast.class, 2, "cast.int", "cast.double", "cast.string");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(Cast cast, Scope scope) {
    return switch (cast.castKind()) {
      case INT -> check(cast, Type::toInteger, "cast.int", "int", scope);
      case FLOAT -> check(cast, Type::toFloat, "cast.double", "float", scope);
      case STRING -> check(cast, Type::toStringType, "cast.string", "string", scope);
      default -> List.of();
    };
  }

  private List<RuleError> check(
      Cast cast, UnaryOperator<Type> conversion, String identifier, String target, Scope scope) {
    return Conversions.failing(strictness, cast.operand(), conversion, scope) == null
        ? List.of()
        : List.of(
            RuleError.of(
                identifier,
                "Cannot cast "
                    + scope.getType(cast.operand()).describe(Verbosity.VALUE)
                    + " to "
                    + target
                    + "."));
  }
}
