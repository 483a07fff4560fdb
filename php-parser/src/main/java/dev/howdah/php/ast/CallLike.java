package dev.howdah.php.ast;

import java.util.List;

/** A call or an instantiation. */
public abstract class CallLike extends Expr {
  CallLike(NodeKind kind, int id, int start, int end) {
    super(kind, id, start, end);
  }

  /** Empty for a first-class callable. */
  public abstract List<Arg> args();

  /** Whether the argument list is {@code (...)}. */
  public abstract boolean isFirstClassCallable();
}
