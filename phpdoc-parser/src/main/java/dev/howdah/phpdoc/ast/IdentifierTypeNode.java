package dev.howdah.phpdoc.ast;

/** A keyword or a class name, such as {@code int} or {@code \App\User}. */
public interface IdentifierTypeNode extends TypeNode {

  /** The name as written, with any leading backslash. */
  String name();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitIdentifier(this);
  }
}
