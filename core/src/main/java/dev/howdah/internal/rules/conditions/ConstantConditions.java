package dev.howdah.internal.rules.conditions;

import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The truth of conditions, leaving out those that a rule of their own reports more precisely. */
final class ConstantConditions {
  private final Certainty certainty;
  private final TypeTests tests;

  ConstantConditions(Certainty certainty, TypeTests tests) {
    this.certainty = certainty;
    this.tests = tests;
  }

  Trinary truthOf(Expr condition, Scope scope) {
    Trinary truth = certainty.truthOf(condition, scope);
    return truth.maybe() || hasOwnRule(condition, scope) ? Trinary.MAYBE : truth;
  }

  /**
   * As {@link #truthOf}, but open where {@code whole} may be always true because it closes a chain.
   */
  Trinary truthWithin(Expr whole, Expr condition, Scope scope) {
    Trinary truth = truthOf(condition, scope);
    return certainty.tolerates(truth, whole, scope) ? Trinary.MAYBE : truth;
  }

  /** Says that the subject is always true or false; nothing when the truth is open. */
  List<RuleError> report(
      Trinary truth, Expr condition, Scope scope, String prefix, String subject) {
    return truth.maybe()
        ? List.of()
        : certainty.report(
            condition,
            scope,
            Certainty.identifier(prefix, truth),
            subject + " is always " + truth.yes() + ".");
  }

  boolean tolerates(Trinary truth, Expr condition, Scope scope) {
    return certainty.tolerates(truth, condition, scope);
  }

  /** A search that always succeeds is a usual guard for a list of allowed values. */
  private static boolean isSearch(@Nullable Call call) {
    return call != null && call.receiverType() == null && call.name().equals("in_array");
  }

  private boolean hasOwnRule(Expr expr, Scope scope) {
    return switch (expr.kind()) {
      case INSTANCEOF, TERNARY, ISSET, EMPTY -> true;
      case UNARY_OP -> ((UnaryOp) expr).operator() == PrefixOperator.NOT;
      case BINARY_OP ->
          switch (((BinaryOp) expr).operator()) {
            case EQUAL,
                NOT_EQUAL,
                IDENTICAL,
                NOT_IDENTICAL,
                SMALLER,
                SMALLER_OR_EQUAL,
                GREATER,
                GREATER_OR_EQUAL,
                BOOLEAN_AND,
                BOOLEAN_OR ->
                true;
            default -> false;
          };
      case FUNC_CALL, METHOD_CALL, STATIC_CALL ->
          isSearch(scope.getCall((CallLike) expr))
              || !tests.outcome((CallLike) expr, scope).maybe();
      default -> false;
    };
  }
}
