package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Empty;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.Isset;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.scope.Branch;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Finds what any expression reveals by being truthy or falsy. */
public final class ConditionNarrowing {
  private ConditionNarrowing() {}

  public static Narrowing of(Flow flow, Outcome condition, Branch branch) {
    Expr expr = condition.expr();
    if (expr instanceof CallLike) {
      return CallNarrowing.of(flow, condition, branch);
    }
    if (branch == Branch.COMPLETED) {
      return expr instanceof Assign assign && assign.value() instanceof CallLike
          ? flow.narrow(condition.part(assign.value()), branch)
          : Narrowing.NONE;
    }
    boolean truthy = branch.truthy();
    return switch (expr.kind()) {
      case BINARY_OP -> binary(flow, condition, (BinaryOp) expr, truthy);
      case UNARY_OP -> unary(flow, condition, (UnaryOp) expr, truthy);
      case CAST -> cast(flow, condition, (Cast) expr, truthy);
      case TERNARY -> LogicalNarrowing.ternary(flow, condition, (Ternary) expr, truthy);
      case INSTANCEOF ->
          InstanceTest.of(flow, condition.after(), (Instanceof) expr, condition::part)
              .narrow(flow, condition.part(((Instanceof) expr).expr()), truthy);
      case ISSET -> IssetNarrowing.isset(flow, condition, (Isset) expr, truthy);
      case EMPTY -> IssetNarrowing.empty(flow, condition.part(((Empty) expr).expr()), truthy);
      case ASSIGN ->
          ((Assign) expr).target() instanceof ListExpr
              ? Narrowing.NONE
              : Narrowings.truthiness(flow, condition.part(((Assign) expr).target()), truthy);
      default -> Narrowings.truthiness(flow, condition, truthy);
    };
  }

  /** The state in one branch. Where only one path leads there, it is that path's own state. */
  public static State branch(Flow flow, Outcome condition, boolean truthy) {
    if (condition.expr() instanceof UnaryOp not && not.operator() == PrefixOperator.NOT) {
      return flow.when(condition.part(not.operand()), !truthy);
    }
    if (condition.expr() instanceof BinaryOp op && (truthy ? Syntax.isAnd(op) : Syntax.isOr(op))) {
      return flow.when(condition.part(op.right()), truthy);
    }
    return Refinement.apply(flow, flow.narrow(condition, Branch.of(truthy)), condition.after());
  }

  private static Narrowing binary(Flow flow, Outcome condition, BinaryOp op, boolean truthy) {
    Outcome left = condition.part(op.left());
    Outcome right = condition.part(op.right());
    return switch (op.operator()) {
      case BOOLEAN_AND, LOGICAL_AND -> LogicalNarrowing.and(flow, left, right, truthy);
      case BOOLEAN_OR, LOGICAL_OR -> LogicalNarrowing.or(flow, left, right, truthy);
      case IDENTICAL,
          NOT_IDENTICAL,
          EQUAL,
          NOT_EQUAL,
          SMALLER,
          SMALLER_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL ->
          ComparisonNarrowing.of(flow, op.operator(), left, right, truthy);
      case COALESCE -> coalesce(flow, condition, left, right, truthy);
      default -> Narrowings.truthiness(flow, condition, truthy);
    };
  }

  private static Narrowing coalesce(
      Flow flow, Outcome condition, Outcome left, Outcome right, boolean truthy) {
    // When the fallback cannot have this truth, the value is the left side's.
    if (Trinary.of(!truthy) == right.type().toBoolean().isTrue()) {
      return IssetNarrowing.isSet(flow, left).and(flow.narrow(left, Branch.of(truthy)));
    }
    return !truthy && Presence.exists(flow, left).yes()
        ? Narrowings.truthiness(flow, left, false)
        : Narrowings.truthiness(flow, condition, truthy);
  }

  private static Narrowing unary(Flow flow, Outcome condition, UnaryOp op, boolean truthy) {
    return switch (op.operator()) {
      case NOT -> flow.narrow(condition.part(op.operand()), Branch.of(!truthy));
      case SILENCE -> flow.narrow(condition.part(op.operand()), Branch.of(truthy));
      default -> Narrowings.truthiness(flow, condition, truthy);
    };
  }

  private static Narrowing cast(Flow flow, Outcome condition, Cast cast, boolean truthy) {
    Outcome operand = condition.part(cast.operand());
    if (cast.castKind() == CastKind.BOOL) {
      return flow.narrow(operand, Branch.of(truthy));
    }
    Type zero =
        switch (cast.castKind()) {
          case STRING -> Types.constantString("");
          case INT -> Types.constantInt(0);
          case FLOAT -> Types.constantFloat(0);
          default -> null;
        };
    Constraint notZero =
        zero == null || !truthy ? null : EqualityNarrowing.equal(operand.type(), zero, false);
    Narrowing own = Narrowings.truthiness(flow, condition, truthy);
    return notZero == null ? own : own.and(notZero.on(flow, operand));
  }
}
