package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ReturnStmt;
import java.util.List;

/** All that was found in the body of a function, method, hook, closure or arrow function. */
public interface FunctionBody extends Event {
  InFunction declaration();

  List<Scoped<ReturnStmt>> returns();

  /** Its {@code yield} and {@code yield from} expressions. */
  List<Scoped<Expr>> yields();

  /** The last statement of the body, or those of its branches when it is an {@code if}. */
  List<ExecutionEnd> ends();

  /** The places from which an exception can leave the body. */
  List<ThrowPoint> throwPoints();

  List<ImpurePoint> impurePoints();

  /** Whether every path returns, throws or exits. */
  boolean isAlwaysTerminating();
}
