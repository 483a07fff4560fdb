package dev.howdah.phpdoc.ast;

/** A type as written, with no name resolved. */
public interface TypeNode extends DocNode {
  <R> R accept(TypeNodeVisitor<R> visitor);
}
