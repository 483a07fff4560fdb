package dev.howdah.internal.knowledge.array;

import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter's callback as a condition on two variables, which hold an item's value and key. */
record ItemPredicate(Expr condition, @Nullable String valueVariable, @Nullable String keyVariable) {
  /** No PHP variable can have these names. */
  private static final String VALUE = "#value";

  private static final String KEY = "#key";

  /** What the callback receives. */
  enum Mode {
    VALUE,
    KEY,
    BOTH
  }

  /** What is known of an item that passed; {@code passes} tells whether it does. */
  record Passed(Type key, Type value, Trinary passes) {}

  static ItemPredicate of(Expr callback, Mode mode) {
    Expr body = onlyExpression(callback);
    if (body != null && callback instanceof FunctionLike function) {
      String first = parameterName(function, 0);
      return mode == Mode.KEY
          ? new ItemPredicate(body, null, first)
          : new ItemPredicate(body, first, mode == Mode.BOTH ? parameterName(function, 1) : null);
    }
    Expr value = Exprs.at(callback).variable(VALUE);
    Expr key = Exprs.at(callback).variable(KEY);
    List<Expr> arguments =
        mode == Mode.BOTH ? List.of(value, key) : List.of(mode == Mode.KEY ? key : value);
    return new ItemPredicate(
        Exprs.at(callback).invocation(callback, Exprs.arguments(arguments)), VALUE, KEY);
  }

  /** Whether the callback is a closure whose statements say more than one expression can. */
  static boolean isOpaque(Expr callback) {
    return callback instanceof FunctionLike && onlyExpression(callback) == null;
  }

  private static @Nullable Expr onlyExpression(Expr callback) {
    if (callback instanceof FunctionLike function
        && function.params().stream().anyMatch(Param::variadic)) {
      return null;
    }
    if (callback instanceof ArrowFunction arrow) {
      return arrow.expr();
    }
    return callback instanceof ClosureExpr closure
            && closure.body().size() == 1
            && closure.body().get(0) instanceof ReturnStmt only
        ? only.expr()
        : null;
  }

  private static @Nullable String parameterName(FunctionLike function, int index) {
    return index < function.params().size() ? function.params().get(index).name() : null;
  }

  Passed test(Scope outer, Type key, Type value) {
    Scope scope = valueVariable == null ? outer : outer.assignVariable(valueVariable, value);
    scope = keyVariable == null ? scope : scope.assignVariable(keyVariable, key);
    Trinary passes = scope.getType(condition).toBoolean().isTrue();
    Scope passed = scope.filterByTruthyValue(condition);
    Type passedKey = narrowed(passed, keyVariable, key);
    Type passedValue = narrowed(passed, valueVariable, value);
    return new Passed(
        passedKey, passedValue, passedKey.isNever() || passedValue.isNever() ? Trinary.NO : passes);
  }

  /** The condition may assign to its parameter, which does not change the item. */
  private static Type narrowed(Scope scope, @Nullable String variable, Type given) {
    Type type = variable == null ? given : scope.getVariableType(variable);
    return given.isSuperTypeOf(type).no() && !type.isNever() ? given : type;
  }
}
