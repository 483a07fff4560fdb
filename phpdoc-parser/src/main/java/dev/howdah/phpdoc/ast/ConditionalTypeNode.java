package dev.howdah.phpdoc.ast;

/** {@code (T is int ? A : B)}. */
public interface ConditionalTypeNode extends TypeNode {

  TypeNode subjectType();

  /** True for {@code is not}. */
  boolean isNegated();

  TypeNode targetType();

  TypeNode ifType();

  TypeNode elseType();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitConditional(this);
  }
}
