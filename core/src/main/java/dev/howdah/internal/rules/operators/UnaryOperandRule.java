package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** A sign or {@code ~} is defined for its operand. */
final class UnaryOperandRule extends NodeRule<UnaryOp> {
  private final Strictness strictness;

  UnaryOperandRule(Strictness strictness) {
    super(UnaryOp.class, 2, "unaryOp.invalid");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(UnaryOp op, Scope scope) {
    Type failing =
        switch (op.operator()) {
          case PLUS, MINUS -> Conversions.failing(strictness, op.operand(), Type::toNumber, scope);
          case BITWISE_NOT ->
              Conversions.failing(strictness, op.operand(), Operators::bitwiseNot, scope);
          default -> null;
        };
    return failing == null
        ? List.of()
        : List.of(
            RuleError.of(
                "unaryOp.invalid",
                "Unary operation \""
                    + op.operator().symbol()
                    + "\" on "
                    + scope.getType(op.operand()).describe(Verbosity.VALUE)
                    + " results in an error."));
  }
}
