package dev.howdah.php.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, a declaration or a member of a class. */
public abstract class Stmt extends Node {
  private final List<DocComment> docComments;

  Stmt(NodeKind kind, int id, int start, int end, List<DocComment> docComments) {
    super(kind, id, start, end);
    this.docComments = List.copyOf(docComments);
  }

  /** The last of {@link #docComments()}. */
  public final @Nullable DocComment docComment() {
    return docComments.isEmpty() ? null : docComments.get(docComments.size() - 1);
  }

  /** The docblocks before this statement or among its attributes, in source order. */
  public final List<DocComment> docComments() {
    return docComments;
  }
}
