package dev.howdah.phpdoc.ast;

/** {@code T[]}. */
public interface ArrayTypeNode extends TypeNode {

  TypeNode elementType();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitArray(this);
  }
}
