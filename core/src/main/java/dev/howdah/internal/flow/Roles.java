package dev.howdah.internal.flow;

import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.ast.UnaryOp;

/** What the code around an expression does with it. The same in every pass. */
public final class Roles {
  private static final int WRITTEN = 1;
  private static final int QUIET = 2;
  private static final int UNUSED = 4;

  private final byte[] flags;

  Roles(int nodeCount) {
    flags = new byte[nodeCount];
  }

  public boolean isWritten(Node node) {
    return has(node, WRITTEN);
  }

  public boolean isQuiet(Node node) {
    return has(node, QUIET);
  }

  public boolean isUnused(Node node) {
    return has(node, UNUSED);
  }

  public void markWritten(Expr expr) {
    set(expr, WRITTEN);
  }

  /** Marks a chain of fetches that may be undefined, as within {@code isset}. */
  public void markQuiet(Expr expr) {
    Node link = expr;
    while (link instanceof Expr current) {
      if (!(current instanceof ArrayDimFetch fetch && fetch.dim() == null)) {
        set(current, QUIET);
      }
      link =
          switch (current.kind()) {
            case ARRAY_DIM_FETCH -> ((ArrayDimFetch) current).array();
            case PROPERTY_FETCH -> ((PropertyFetch) current).receiver();
            case STATIC_PROPERTY_FETCH -> ((StaticPropertyFetch) current).classRef();
            default -> null;
          };
    }
  }

  /** Marks an expression whose value is thrown away, and the parts that only pass theirs on. */
  public void markUnused(Expr expr) {
    set(expr, UNUSED);
    if (expr instanceof Ternary ternary) {
      Expr ifTrue = ternary.ifTrue();
      if (ifTrue != null) {
        markUnused(ifTrue);
      }
      markUnused(ternary.ifFalse());
    } else if (expr instanceof Match match) {
      for (MatchArm arm : match.arms()) {
        markUnused(arm.body());
      }
    } else if (expr instanceof UnaryOp unary && unary.operator() == PrefixOperator.SILENCE) {
      markUnused(unary.operand());
    } else if (expr instanceof Cast cast && cast.castKind() == CastKind.VOID) {
      markUnused(cast.operand());
    } else if (expr instanceof BinaryOp binary && (Syntax.isAnd(binary) || Syntax.isOr(binary))) {
      markUnused(binary.right());
    }
  }

  private boolean has(Node node, int flag) {
    return node.id() >= 0 && node.id() < flags.length && (flags[node.id()] & flag) != 0;
  }

  private void set(Node node, int flag) {
    if (node.id() >= 0 && node.id() < flags.length) {
      flags[node.id()] |= (byte) flag;
    }
  }
}
