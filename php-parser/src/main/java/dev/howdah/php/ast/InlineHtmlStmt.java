package dev.howdah.php.ast;

import java.util.List;

/** Text outside the PHP tags. */
public final class InlineHtmlStmt extends Stmt {
  private final String text;

  InlineHtmlStmt(int id, int start, int end, List<DocComment> docComments, String text) {
    super(NodeKind.INLINE_HTML_STMT, id, start, end, docComments);
    this.text = text;
  }

  public String text() {
    return text;
  }
}
