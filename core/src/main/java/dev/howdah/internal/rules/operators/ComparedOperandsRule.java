package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.function.Predicate;

/** A number is not compared loosely with an object or an array. */
final class ComparedOperandsRule extends NodeRule<BinaryOp> {
  private final Strictness strictness;

  ComparedOperandsRule(Strictness strictness) {
    super(
        BinaryOp.class,
        2,
        "equal.invalid",
        "notEqual.invalid",
        "smaller.invalid",
        "smallerOrEqual.invalid",
        "greater.invalid",
        "greaterOrEqual.invalid",
        "spaceship.invalid");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(BinaryOp op, Scope scope) {
    String identifier =
        switch (op.operator()) {
          case EQUAL -> "equal.invalid";
          case NOT_EQUAL -> "notEqual.invalid";
          case SMALLER -> "smaller.invalid";
          case SMALLER_OR_EQUAL -> "smallerOrEqual.invalid";
          case GREATER -> "greater.invalid";
          case GREATER_OR_EQUAL -> "greaterOrEqual.invalid";
          case SPACESHIP -> "spaceship.invalid";
          default -> null;
        };
    if (identifier == null) {
      return List.of();
    }
    Type left = scope.getType(op.left());
    Type right = scope.getType(op.right());
    boolean leftIsNumber = isNumber(left, scope);
    if (leftIsNumber == isNumber(right, scope) || !isCompound(leftIsNumber ? right : left, scope)) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            identifier,
            "Comparison operation \""
                + op.operator().symbol()
                + "\" between "
                + left.describe(Verbosity.VALUE)
                + " and "
                + right.describe(Verbosity.VALUE)
                + " results in an error."));
  }

  private boolean isNumber(Type operand, Scope scope) {
    Type type =
        strictness.subject(scope, operand, part -> Types.NUMBER.isSuperTypeOf(part).yes()).type();
    return !type.isError()
        && type.equals(operand)
        && (!Types.NUMBER.isSuperTypeOf(type).no() || type.isNumericString().yes());
  }

  private boolean isCompound(Type operand, Scope scope) {
    if (operand.isBenevolent() && !Types.NUMBER.isSuperTypeOf(operand).no()) {
      // The sum of two unknown values could be an array, and is taken to be a number.
      return false;
    }
    Type object = checked(operand, part -> part.isObject().yes(), scope);
    return (object.isObject().yes() && object.toNumber().isError())
        || checked(operand, part -> part.isArray().yes(), scope).isArray().yes();
  }

  private Type checked(Type operand, Predicate<Type> suits, Scope scope) {
    Type type = strictness.subject(scope, operand, suits).type();
    return type.isNull().yes() ? type : Types.removeNull(type);
  }
}
