package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.IdentifierTypeNode;

/** A token. Blanks are not tokens: they lie between {@code previousEnd} and {@code start}. */
record DocToken(DocSource source, DocTokenKind kind, int previousEnd, int start, int end) {
  boolean is(DocTokenKind expected) {
    return kind == expected;
  }

  boolean isWord(String word) {
    return kind == DocTokenKind.IDENTIFIER
        && end - start == word.length()
        && source.text().startsWith(word, start);
  }

  boolean followsBlank() {
    return previousEnd < start;
  }

  boolean endsLine() {
    return kind == DocTokenKind.LINE_BREAK
        || kind == DocTokenKind.CLOSE_DOC
        || kind == DocTokenKind.END;
  }

  String text() {
    return source.text().substring(start, end);
  }

  String variableName() {
    return source.text().substring(start + 1, end);
  }

  DocToken next() {
    return source.tokenAt(end);
  }

  IdentifierTypeNode toIdentifier() {
    return new TypeNodes.IdentifierImpl(text(), start, end);
  }
}
