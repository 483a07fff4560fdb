package dev.howdah.internal.flow.expression;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.narrowing.InstanceTest;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.InfixTypes;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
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
    Binding remembered = right.after().remembered(op);
    Binding value = apply(flow, op, op.operator(), left, right);
    if (remembered != null) {
      value = remembered;
    }
    return flow.outcome(op, value.type(), value.nativeType(), before, right.after());
  }

  static Binding apply(Flow flow, Expr node, InfixOperator operator, Outcome left, Outcome right) {
    if ((operator == InfixOperator.DIV || operator == InfixOperator.MOD)
        && !right.type().toNumber().isSuperTypeOf(Types.constantInt(0)).no()) {
      flow.mayThrow(node, right.after(), flow.reflection().objectType("DivisionByZeroError"));
    }
    Type special = equalityBySyntax(flow, operator, left, right);
    if (special != null) {
      return Binding.of(special, special);
    }
    Type type = InfixTypes.apply(operator, left.type(), right.type(), flow.phpVersion());
    boolean alike = left.type() == left.nativeType() && right.type() == right.nativeType();
    return Binding.of(
        type,
        alike
            ? type
            : InfixTypes.apply(operator, left.nativeType(), right.nativeType(), flow.phpVersion()));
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
    Outcome result =
        flow.evaluate(call, left.after().assign(key, Binding.of(left.type(), left.nativeType())));
    return flow.outcome(
        op, result.type(), result.nativeType(), left.before(), result.after().assign(key, null));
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

  public static Outcome cast(Flow flow, Cast cast, State before) {
    Outcome operand = flow.evaluate(cast.operand(), before);
    if (cast.castKind() == CastKind.STRING) {
      logToString(flow, cast, operand);
    }
    Outcome result =
        map(
            flow,
            cast,
            operand,
            switch (cast.castKind()) {
              case INT -> Type::toInteger;
              case FLOAT -> Type::toFloat;
              case STRING -> Type::toStringType;
              case BOOL -> Type::toBoolean;
              case ARRAY -> Type::toArray;
              case OBJECT -> type -> toObject(flow, type);
              case UNSET, VOID -> type -> Types.NULL;
            });
    Binding remembered = operand.after().remembered(cast);
    return remembered == null ? result : result.typed(remembered.type(), remembered.nativeType());
  }

  private static void logToString(Flow flow, Cast cast, Outcome operand) {
    MethodReflection method =
        !operand.type().isObject().no() && !operand.type().isMixed()
            ? flow.reflection().findMethod(operand.type(), "__toString", null)
            : null;
    if (method != null && !method.hasSideEffects().no()) {
      flow.effects()
          .impurities()
          .add(
              new Effects.Impurity(
                  cast,
                  "methodCall",
                  () ->
                      "call to method " + method.declaringClass().displayName() + "::__toString()",
                  method.signature().isPure().no()));
    }
  }

  private static Type toObject(Flow flow, Type type) {
    Type plain = flow.reflection().objectType("stdClass");
    List<Type> objects = new ArrayList<>();
    for (Type member : type.unionMembers()) {
      List<ArrayShape> shapes = member.getConstantArrays();
      objects.add(
          shapes.size() == 1
              ? Types.intersect(Types.objectShape(shapes.get(0)), plain)
              : member.isObject().yes() ? member : plain);
    }
    return Types.union(objects);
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
    return map(flow, clone, object, type -> Types.intersect(type, Types.OBJECT))
        .endingIn(flow.pass(clone.with(), object.after()));
  }

  private static Outcome map(Flow flow, Expr expr, Outcome operand, UnaryOperator<Type> operator) {
    Type type = operator.apply(operand.type());
    return flow.outcome(
        expr,
        type,
        operand.nativeType() == operand.type() ? type : operator.apply(operand.nativeType()),
        operand.before(),
        operand.after());
  }
}
