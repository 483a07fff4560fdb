package dev.howdah.php.internal.printer;

import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.ast.Print;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.ast.Yield;
import dev.howdah.php.ast.YieldFrom;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Prints operators with the parentheses that they need. Each place has two bounds (see {@link
 * PrintLevel}): one for infix operators, and one for prefix operators, which only need parentheses
 * when they would swallow an operator that follows.
 */
public final class OperatorPrinter {
  /** A binary operation whose left operand is being printed. */
  private record Pending(BinaryOp op, boolean wrapped, int prefixBound) {}

  private final StringBuilder out = new StringBuilder();
  private final OperandPrinter operands = new OperandPrinter(out, this);

  private OperatorPrinter() {}

  public static String print(Expr expr) {
    OperatorPrinter printer = new OperatorPrinter();
    printer.expr(expr);
    return printer.out.toString();
  }

  void expr(Expr expr) {
    expr(expr, PrintLevel.UNBOUNDED, PrintLevel.UNBOUNDED);
  }

  private void expr(Expr expr, int bound, int prefixBound) {
    int level = prefixLevel(expr);
    if (level != PrintLevel.UNBOUNDED) {
      boolean wrapped = open(level >= prefixBound);
      Expr operand = prefix(expr);
      if (operand != null) {
        prefixOperand(expr, operand, level, wrapped ? PrintLevel.UNBOUNDED : prefixBound);
      }
      close(wrapped);
    } else if (expr instanceof BinaryOp op) {
      binary(op, bound, prefixBound);
    } else if (expr instanceof Ternary ternary) {
      ternary(ternary, bound, prefixBound);
    } else if (expr instanceof Instanceof test) {
      boolean wrapped = open(PrintLevel.INSTANCEOF >= bound);
      expr(test.expr(), PrintLevel.INSTANCEOF, PrintLevel.INSTANCEOF);
      out.append(" instanceof ");
      operands.classReference(test.classRef());
      close(wrapped);
    } else {
      operands.operand(expr);
    }
  }

  /** Walks the left edge in a loop, since a chain of any length is legal. */
  private void binary(BinaryOp outermost, int outerBound, int outerPrefixBound) {
    Deque<Pending> pending = new ArrayDeque<>();
    Expr left = outermost;
    int bound = outerBound;
    int prefixBound = outerPrefixBound;
    while (left instanceof BinaryOp op) {
      PrintLevel level = PrintLevel.of(op.operator());
      boolean wrapped = open(level.level() >= bound);
      pending.push(new Pending(op, wrapped, wrapped ? PrintLevel.UNBOUNDED : prefixBound));
      bound = level.left();
      prefixBound = level.left();
      left = op.left();
    }
    expr(left, bound, prefixBound);
    for (Pending next : pending) {
      InfixOperator operator = next.op().operator();
      out.append(' ').append(operator.symbol()).append(' ');
      boolean pipesToArrow =
          operator == InfixOperator.PIPE && next.op().right() instanceof ArrowFunction;
      expr(
          next.op().right(),
          PrintLevel.of(operator).right(),
          pipesToArrow ? PrintLevel.ARROW_FUNCTION : next.prefixBound());
      close(next.wrapped());
    }
  }

  private void ternary(Ternary ternary, int bound, int prefixBound) {
    boolean wrapped = open(PrintLevel.TERNARY >= bound);
    expr(ternary.condition(), PrintLevel.TERNARY, PrintLevel.TERNARY);
    out.append(" ?");
    Expr ifTrue = ternary.ifTrue();
    if (ifTrue != null) {
      out.append(' ');
      expr(ifTrue);
      out.append(' ');
    }
    out.append(": ");
    expr(ternary.ifFalse(), PrintLevel.TERNARY, wrapped ? PrintLevel.UNBOUNDED : prefixBound);
    close(wrapped);
  }

  private static int prefixLevel(Expr expr) {
    return switch (expr.kind()) {
      case CLONE -> ((Clone) expr).with() == null ? PrintLevel.CLONE : PrintLevel.UNBOUNDED;
      case UNARY_OP ->
          ((UnaryOp) expr).operator() == PrefixOperator.NOT ? PrintLevel.NOT : PrintLevel.UNARY;
      case CAST -> ((Cast) expr).castKind() == CastKind.VOID ? PrintLevel.THROW : PrintLevel.UNARY;
      case ASSIGN, ASSIGN_REF, ASSIGN_OP -> PrintLevel.ASSIGNMENT;
      case YIELD_FROM -> PrintLevel.YIELD_FROM;
      case YIELD -> PrintLevel.YIELD;
      case PRINT -> PrintLevel.PRINT;
      case INCLUDE -> PrintLevel.INCLUDE;
      case ARROW_FUNCTION -> PrintLevel.ARROW_FUNCTION;
      case THROW -> PrintLevel.THROW;
      default -> PrintLevel.UNBOUNDED;
    };
  }

  /** Prints all that comes before the last operand, and returns that operand. */
  private @Nullable Expr prefix(Expr expr) {
    return switch (expr.kind()) {
      case CLONE -> word("clone ", ((Clone) expr).expr());
      case UNARY_OP -> word(((UnaryOp) expr).operator().symbol(), ((UnaryOp) expr).operand());
      case CAST -> word("(" + castName((Cast) expr) + ") ", ((Cast) expr).operand());
      case ASSIGN -> infix(((Assign) expr).target(), " = ", ((Assign) expr).value());
      case ASSIGN_REF -> infix(((AssignRef) expr).target(), " =& ", ((AssignRef) expr).value());
      case ASSIGN_OP ->
          infix(
              ((AssignOp) expr).target(),
              " " + ((AssignOp) expr).operator().symbol() + "= ",
              ((AssignOp) expr).value());
      case YIELD_FROM -> word("yield from ", ((YieldFrom) expr).expr());
      case YIELD -> yieldPrefix((Yield) expr);
      case PRINT -> word("print ", ((Print) expr).expr());
      case INCLUDE -> word(((Include) expr).includeKind().keyword() + " ", ((Include) expr).expr());
      case THROW -> word("throw ", ((Throw) expr).expr());
      default -> {
        operands.signatures.arrowFunction((ArrowFunction) expr);
        yield ((ArrowFunction) expr).expr();
      }
    };
  }

  /** Keeps two signs from running together as {@code --} or {@code ++}. */
  private void prefixOperand(Expr parent, Expr operand, int level, int prefixBound) {
    int start = out.length();
    expr(operand, level, prefixBound);
    char sign = out.charAt(start - 1);
    if (parent instanceof UnaryOp
        && (sign == '+' || sign == '-')
        && out.length() > start
        && out.charAt(start) == sign) {
      out.insert(start, '(').append(')');
    }
  }

  private @Nullable Expr yieldPrefix(Yield yielded) {
    Expr key = yielded.key();
    Expr value = yielded.value();
    out.append(value == null ? "yield" : "yield ");
    return key == null || value == null ? value : infix(key, " => ", value);
  }

  private Expr word(String text, Expr operand) {
    out.append(text);
    return operand;
  }

  private Expr infix(Expr left, String operator, Expr right) {
    expr(left);
    return word(operator, right);
  }

  private static String castName(Cast cast) {
    return cast.castKind() == CastKind.FLOAT
        ? cast.spelling()
        : Ascii.toLower(cast.castKind().name());
  }

  private boolean open(boolean wrapped) {
    if (wrapped) {
      out.append('(');
    }
    return wrapped;
  }

  private void close(boolean wrapped) {
    if (wrapped) {
      out.append(')');
    }
  }
}
