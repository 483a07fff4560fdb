package dev.howdah.phpdoc.ast;

/** {@code ?T}. */
public interface NullableTypeNode extends TypeNode {

  TypeNode type();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitNullable(this);
  }
}
