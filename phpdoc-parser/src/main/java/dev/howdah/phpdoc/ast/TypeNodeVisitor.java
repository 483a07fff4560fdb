package dev.howdah.phpdoc.ast;

/** Dispatches on the form of a type. */
public interface TypeNodeVisitor<R> {
  /** Receives every node whose own method is not overridden. */
  R visitOther(TypeNode node);

  default R visitIdentifier(IdentifierTypeNode node) {
    return visitOther(node);
  }

  default R visitThis(ThisTypeNode node) {
    return visitOther(node);
  }

  default R visitNullable(NullableTypeNode node) {
    return visitOther(node);
  }

  default R visitUnion(UnionTypeNode node) {
    return visitOther(node);
  }

  default R visitIntersection(IntersectionTypeNode node) {
    return visitOther(node);
  }

  default R visitArray(ArrayTypeNode node) {
    return visitOther(node);
  }

  default R visitGeneric(GenericTypeNode node) {
    return visitOther(node);
  }

  default R visitArrayShape(ArrayShapeTypeNode node) {
    return visitOther(node);
  }

  default R visitObjectShape(ObjectShapeTypeNode node) {
    return visitOther(node);
  }

  default R visitCallable(CallableTypeNode node) {
    return visitOther(node);
  }

  default R visitConditional(ConditionalTypeNode node) {
    return visitOther(node);
  }

  default R visitParameterConditional(ParameterConditionalTypeNode node) {
    return visitOther(node);
  }

  default R visitOffsetAccess(OffsetAccessTypeNode node) {
    return visitOther(node);
  }

  default R visitConst(ConstTypeNode node) {
    return visitOther(node);
  }

  default R visitInvalid(InvalidTypeNode node) {
    return visitOther(node);
  }
}
