package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Node;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the summary of a node among those of its file or class. */
public final class Summaries {
  private Summaries() {}

  /** Goes by its position, or by its name when an edit inside a body has moved it. */
  public static <S> S find(
      List<S> summaries, Function<S, Header> header, Node node, @Nullable String name) {
    int low = 0;
    int high = summaries.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (header.apply(summaries.get(middle)).site().offset() <= node.start()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Header nearest = summaries.isEmpty() ? null : header.apply(summaries.get(low));
    return nearest != null
            && nearest.site().offset() == node.start()
            && (name == null || nearest.name().equals(name))
        ? summaries.get(low)
        : scan(summaries, header, node, name);
  }

  private static <S> S scan(
      List<S> summaries, Function<S, Header> header, Node node, @Nullable String name) {
    S named = null;
    for (S summary : summaries) {
      Header candidate = header.apply(summary);
      if (name != null && !candidate.name().equals(name)) {
        continue;
      }
      if (candidate.site().offset() == node.start()) {
        return summary;
      }
      if (named == null && name != null) {
        named = summary;
      }
    }
    if (named == null) {
      throw new IllegalStateException("The declarations of the file do not include " + node);
    }
    return named;
  }
}
