package dev.howdah.phpdoc.ast;

/** {@code T[K]}. */
public interface OffsetAccessTypeNode extends TypeNode {

  TypeNode type();

  TypeNode offset();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitOffsetAccess(this);
  }
}
