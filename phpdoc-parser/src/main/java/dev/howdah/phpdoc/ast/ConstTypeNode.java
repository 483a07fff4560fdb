package dev.howdah.phpdoc.ast;

/** A literal or a class constant used as a type, such as {@code 'a'} or {@code Foo::BAR_*}. */
public interface ConstTypeNode extends TypeNode {

  /** An integer, a float, a string or a class constant fetch. */
  ConstNode constant();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitConst(this);
  }
}
