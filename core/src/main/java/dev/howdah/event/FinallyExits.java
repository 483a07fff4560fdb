package dev.howdah.event;

import dev.howdah.php.ast.Stmt;
import java.util.List;

/** A {@code finally} block that leaves by itself, which overrides the exits before it. */
public interface FinallyExits extends Event {
  /** The statements that leave the {@code try} and {@code catch} blocks. */
  List<Stmt> overriddenExits();

  List<Stmt> finallyExits();
}
