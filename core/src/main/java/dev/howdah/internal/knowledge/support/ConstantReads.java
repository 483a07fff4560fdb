package dev.howdah.internal.knowledge.support;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import org.jspecify.annotations.Nullable;

/** Turns the name that {@code constant()} and its kin take into the expression that reads it. */
public final class ConstantReads {
  private ConstantReads() {}

  /** The read of {@code NAME} or {@code Class::NAME}; null when the text can name no constant. */
  public static @Nullable Expr of(Node at, String text) {
    int separator = text.indexOf("::");
    String first = QualifiedNames.unrooted(separator < 0 ? text : text.substring(0, separator));
    if (first.isEmpty() || text.endsWith("::")) {
      return null;
    }
    Exprs exprs = Exprs.at(at);
    return separator < 0
        ? exprs.constant(first)
        : exprs.classConstant(exprs.name(first), text.substring(separator + 2));
  }
}
