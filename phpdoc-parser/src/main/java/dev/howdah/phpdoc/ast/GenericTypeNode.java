package dev.howdah.phpdoc.ast;

import java.util.List;

/** A name with type arguments, such as {@code array<K, V>} or {@code int<0, max>}. */
public interface GenericTypeNode extends TypeNode {

  IdentifierTypeNode baseType();

  /** One or more arguments. The wildcard {@code *} is a bivariant {@code mixed}. */
  List<TypeNode> arguments();

  /** The call-site variance of each argument. */
  List<DocVariance> variances();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitGeneric(this);
  }
}
