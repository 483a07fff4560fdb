package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.internal.lexer.PhpToken;
import java.util.ArrayList;
import java.util.List;

/** Array literals and destructuring targets. */
final class ArrayGrammar extends GrammarPart {
  ArrayGrammar(FileGrammar grammar) {
    super(grammar);
  }

  ArrayLiteral literal() {
    int start = in.start();
    boolean isShort = !in.accept(PhpToken.ARRAY);
    List<ArrayItem> items = items(isShort, false);
    return nodes.arrayLiteral(start, in.lastEnd(), items, isShort);
  }

  ListExpr list() {
    grammar.nesting.enter();
    int start = in.start();
    boolean isShort = !in.accept(PhpToken.LIST);
    List<ArrayItem> items = items(isShort, true);
    grammar.nesting.leave();
    return nodes.listExpr(start, in.lastEnd(), items, isShort);
  }

  /** Whether a destructuring target starts here, given that the place allows one. */
  boolean atList() {
    if (!in.at(PhpToken.OPEN_BRACKET)) {
      return in.at(PhpToken.LIST);
    }
    PhpToken after = in.afterCloser();
    return after == PhpToken.COMMA
        || after == PhpToken.CLOSE_BRACKET
        || after == PhpToken.CLOSE_PAREN;
  }

  private List<ArrayItem> items(boolean isShort, boolean isTarget) {
    PhpToken closer = isShort ? PhpToken.CLOSE_BRACKET : PhpToken.CLOSE_PAREN;
    int open = in.open(isShort ? PhpToken.OPEN_BRACKET : PhpToken.OPEN_PAREN);
    if (open < 0) {
      return List.of();
    }
    List<ArrayItem> items = new ArrayList<>();
    for (boolean more = !in.at(closer); more; more = nextItem(closer)) {
      if (!in.at(PhpToken.COMMA)) {
        items.add(item(isTarget));
      } else if (isTarget) {
        items.add(
            nodes.arrayItem(
                in.start(), in.start(), null, nodes.omittedExpr(in.start(), in.start())));
      } else {
        rejectToken("Cannot use empty array elements in arrays");
      }
    }
    if (!in.at(closer)) {
      in.unexpected("',' or ']' or ')'");
    }
    in.close(open, closer);
    return items;
  }

  private ArrayItem item(boolean isTarget) {
    int start = in.start();
    boolean unpack = in.accept(PhpToken.ELLIPSIS);
    boolean byRef = !unpack && in.accept(PhpToken.AMPERSAND);
    Expr key = null;
    Expr value = value(byRef, isTarget);
    if (!unpack && !byRef && in.accept(PhpToken.DOUBLE_ARROW)) {
      key = value;
      byRef = in.accept(PhpToken.AMPERSAND);
      value = value(byRef, isTarget);
    }
    return nodes.arrayItem(Math.min(start, value.start()), in.lastEnd(), key, value, byRef, unpack);
  }

  private Expr value(boolean byRef, boolean isTarget) {
    if (byRef) {
      return grammar.accesses.variable();
    }
    return isTarget && atList() ? list() : expression();
  }
}
