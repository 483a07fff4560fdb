package dev.howdah.phpdoc.ast;

import java.util.List;

/** {@code object{a: int, b?: string}}. */
public interface ObjectShapeTypeNode extends TypeNode {

  /** The properties, each keyed by a {@link StringConstNode}. */
  List<ShapeItemNode> items();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitObjectShape(this);
  }
}
