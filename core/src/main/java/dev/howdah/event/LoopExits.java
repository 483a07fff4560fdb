package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import java.util.List;

/** The ways out of a {@code while} or {@code do}-{@code while} loop, besides its condition. */
public interface LoopExits extends Event {
  @Override
  Stmt node();

  Expr condition();

  /** The {@code break}, {@code continue}, {@code return} and terminating statements within. */
  List<Stmt> exits();
}
