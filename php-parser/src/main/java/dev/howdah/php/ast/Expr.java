package dev.howdah.php.ast;

/** A node that has a value. */
public abstract class Expr extends Node {
  Expr(NodeKind kind, int id, int start, int end) {
    super(kind, id, start, end);
  }
}
