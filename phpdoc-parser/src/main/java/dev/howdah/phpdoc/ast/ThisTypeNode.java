package dev.howdah.phpdoc.ast;

/** {@code $this}. */
public interface ThisTypeNode extends TypeNode {

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitThis(this);
  }
}
