package dev.howdah.phpdoc.ast;

/** {@code ($value is int ? A : B)}. */
public interface ParameterConditionalTypeNode extends TypeNode {

  /** The name without its dollar sign. */
  String parameterName();

  /** True for {@code is not}. */
  boolean isNegated();

  TypeNode targetType();

  TypeNode ifType();

  TypeNode elseType();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitParameterConditional(this);
  }
}
