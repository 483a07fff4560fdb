package dev.howdah.phpdoc.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array{a: int, b?: string, ...<K, V>}} and its list forms. */
public interface ArrayShapeTypeNode extends TypeNode {
  /** The word before the brace. Later versions may add constants. */
  enum Kind {
    ARRAY("array"),
    LIST("list"),
    NON_EMPTY_ARRAY("non-empty-array"),
    NON_EMPTY_LIST("non-empty-list");
    private final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }

    public String keyword() {
      return keyword;
    }
  }

  Kind kind();

  List<ShapeItemNode> items();

  /** False when the shape ends in an ellipsis. */
  boolean isSealed();

  /** The {@code K} of {@code ...<K, V>}. */
  @Nullable TypeNode unsealedKeyType();

  /** The {@code V} of {@code ...<V>} or {@code ...<K, V>}. */
  @Nullable TypeNode unsealedValueType();

  @Override
  default <R> R accept(TypeNodeVisitor<R> visitor) {
    return visitor.visitArrayShape(this);
  }
}
