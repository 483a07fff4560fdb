package dev.howdah.phpdoc.ast;

import java.util.List;

/** A signature such as {@code callable(int): void} or {@code Closure<T>(T): T}. */
public interface CallableTypeNode extends TypeNode {

  /** The name before the signature. */
  IdentifierTypeNode baseType();

  List<TemplateParameterNode> templates();

  List<CallableParameterNode> parameters();

  TypeNode returnType();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitCallable(this);
  }
}
