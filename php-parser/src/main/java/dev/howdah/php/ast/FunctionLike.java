package dev.howdah.php.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function, method, property hook, closure or arrow function. Each is also a {@link Node}. Only
 * Howdah implements it.
 */
public interface FunctionLike extends Attributed {
  /** See {@link Node#id()}. */
  int id();

  /** See {@link Node#start()}. */
  int start();

  /** See {@link Node#end()}. */
  int end();

  @Nullable DocComment docComment();

  List<Param> params();

  @Nullable TypeHint returnType();

  boolean returnsByRef();

  /** Null when abstract, and for an arrow function or a short hook, which have an expression. */
  @Nullable List<Stmt> body();

  /** Whether it yields, leaving nested functions aside. */
  boolean isGenerator();

  /**
   * Whether it calls {@code func_get_args}, {@code func_get_arg} or {@code func_num_args}, leaving
   * nested functions aside.
   */
  boolean usesFuncGetArgs();
}
