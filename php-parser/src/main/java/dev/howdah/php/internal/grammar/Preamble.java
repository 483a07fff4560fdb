package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.DocComment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a declaration starts, and the docblocks and attributes that stand before it. */
record Preamble(int start, List<DocComment> docs, List<Attribute> attributes) {
  @Nullable DocComment doc() {
    return docs.isEmpty() ? null : docs.get(docs.size() - 1);
  }
}
