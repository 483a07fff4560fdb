package dev.howdah.php.ast;

/** A native type declaration. */
public abstract class TypeHint extends Node {
  TypeHint(NodeKind kind, int id, int start, int end) {
    super(kind, id, start, end);
  }
}
