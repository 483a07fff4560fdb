package dev.howdah.internal.flow.expression;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.narrowing.InstanceTest;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.InfixTypes;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operators that always evaluate their operands. */
public final class OperatorFlow {
  private OperatorFlow() {}

  public static Outcome binary(Flow flow, BinaryOp op, State before) {
    Outcome left = flow.evaluate(op.left(), before);
    if (op.operator() == InfixOperator.PIPE) {
      return pipe(flow, op, left);
    }
    Outcome right = flow.evaluate(op.right(), left.after());
    return flow.outcome(op, apply(flow, op, op.operator(), left, right), before, right.after())
        .orRemembered();
  }

  static Binding apply(Flow flow, Expr node, InfixOperator operator, Outcome left, Outcome right) {
    if ((operator == InfixOperator.DIV || operator == InfixOperator.MOD)
        && !right.type().toNumber().isSuperTypeOf(Types.constantInt(0)).no()) {
      flow.mayThrow(node, right.after(), flow.reflection().objectType("DivisionByZeroError"));
    }
    if (operator == InfixOperator.CONCAT) {
      Throws.ofToString(flow, left);
      Throws.ofToString(flow, right);
    }
    Type special = equalityBySyntax(flow, operator, left, right);
    return special != null
        ? Binding.of(special)
        : left.value()
            .combine(right.value(), (a, b) -> InfixTypes.apply(operator, a, b, flow.phpVersion()));
  }

  /** A variable equals itself, and an untyped property is null until set, whatever PHPDoc says. */
  private static @Nullable Type equalityBySyntax(
      Flow flow, InfixOperator operator, Outcome left, Outcome right) {
    boolean strict = operator == InfixOperator.IDENTICAL || operator == InfixOperator.NOT_IDENTICAL;
    if (!strict && operator != InfixOperator.EQUAL && operator != InfixOperator.NOT_EQUAL) {
      return null;
    }
    String name = Syntax.variableName(left.expr());
    if (name != null && name.equals(Syntax.variableName(right.expr()))) {
      return Types.bool(operator == InfixOperator.IDENTICAL || operator == InfixOperator.EQUAL);
    }
    return strict
            && (isUntypedPropertyAndNull(flow, left, right)
                || isUntypedPropertyAndNull(flow, right, left))
        ? Types.BOOL
        : null;
  }

  private static boolean isUntypedPropertyAndNull(Flow flow, Outcome fetch, Outcome other) {
    if (!(fetch.expr() instanceof PropertyFetch || fetch.expr() instanceof StaticPropertyFetch)
        || !other.type().isNull().yes()
        || Syntax.isNullsafe(fetch.expr())) {
      return false;
    }
    PropertyReflection property = Properties.of(flow, fetch);
    return property == null || !property.isNative() || !property.hasNativeType();
  }

  /** {@code $x |> f(...)} is the call {@code f($x)}, and the rules see it as that. */
  private static Outcome pipe(Flow flow, BinaryOp op, Outcome left) {

    Variable piped = Exprs.at(op.left()).variable("|>" + op.id());
    Expr call = Exprs.at(op.right()).invocation(op.right(), List.of(Exprs.argument(piped)));
    Key key = left.after().keys().variable(requireNonNull(piped.name()));
    Outcome result = flow.evaluate(call, left.after().assign(key, left.value()));
    return flow.outcome(op, result.value(), left.before(), result.after().assign(key, null));
  }

  public static Outcome unary(Flow flow, UnaryOp op, State before) {
    Outcome operand = flow.evaluate(op.operand(), before);
    return switch (op.operator()) {
      case NOT -> map(flow, op, operand, type -> Types.bool(type.toBoolean().isTrue().negate()));
      case PLUS -> map(flow, op, operand, Type::toNumber);
      case MINUS -> map(flow, op, operand, Operators::negate);
      case BITWISE_NOT -> map(flow, op, operand, Operators::bitwiseNot);
      case SILENCE -> map(flow, op, operand, type -> type);
    };
  }

  public static Outcome instanceOf(Flow flow, Instanceof test, State before) {
    Outcome subject = flow.evaluate(test.expr(), before);
    State after = flow.pass(test.classRef(), subject.after());
    InstanceTest tested = InstanceTest.of(flow, after, test, subject::part);
    // A trait's code must hold for every class that uses it, not only for this one.
    if (after.frame().trait() != null && subject.type().isThis()) {
      return flow.outcome(test, Types.BOOL, Types.BOOL, before, after);
    }
    return map(flow, test, subject, tested::resultFor).endingIn(after);
  }

  public static Outcome cloneOf(Flow flow, Clone clone, State before) {
    Outcome object = flow.evaluate(clone.expr(), before);
    Throws.ofKnownMagicMethod(flow, clone, object.type(), "__clone", object.after());
    return map(flow, clone, object, OperatorFlow::copyOf)
        .endingIn(flow.pass(clone.with(), object.after()));
  }

  /**
   * A copy of an unknown value stays unknown, since a bare {@code object} would have no members.
   */
  private static Type copyOf(Type original) {
    return original.isMixed() && original.asTemplate() == null
        ? Types.remove(original, Types.NULL)
        : Types.intersect(original, Types.OBJECT);
  }

  private static Outcome map(Flow flow, Expr expr, Outcome operand, UnaryOperator<Type> operator) {
    return flow.outcome(expr, operand.value().map(operator), operand.before(), operand.after());
  }
}
