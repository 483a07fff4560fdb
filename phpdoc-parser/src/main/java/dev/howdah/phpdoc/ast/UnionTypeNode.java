package dev.howdah.phpdoc.ast;

import java.util.List;

/** {@code A|B}, with two or more members. */
public interface UnionTypeNode extends TypeNode {

  List<TypeNode> types();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitUnion(this);
  }
}
