package dev.howdah.phpdoc.ast;

/** Stands for the malformed right-hand side of a type alias. */
public interface InvalidTypeNode extends TypeNode {

  DocSyntaxError error();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitInvalid(this);
  }
}
