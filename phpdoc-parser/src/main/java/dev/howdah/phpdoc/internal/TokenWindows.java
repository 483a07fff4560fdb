package dev.howdah.phpdoc.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts out the tokens that a grammar rule can reach, since jparsec wants them in advance. The last
 * token of a window is one that no rule consumes.
 */
final class TokenWindows {
  private TokenWindows() {}

  /** A type or a signature ends with its line unless a bracket is open, and never holds a tag. */
  static List<DocToken> forType(DocToken first) {
    List<DocToken> tokens = new ArrayList<>();
    int depth = 0;
    for (DocToken token = first; ; token = token.next()) {
      tokens.add(token);
      switch (token.kind()) {
        case OPEN_PAREN, OPEN_ANGLE, OPEN_SQUARE, OPEN_CURLY -> depth++;
        case CLOSE_PAREN, CLOSE_ANGLE, CLOSE_SQUARE, CLOSE_CURLY -> depth--;
        case TAG, OTHER, CLOSE_DOC, END -> {
          return tokens;
        }
        case LINE_BREAK, VARIABLE -> {
          if (depth <= 0) {
            return tokens;
          }
        }
        default -> {}
      }
      if (depth > GrammarRun.MAX_DEPTH + 1) {
        return closed(tokens);
      }
    }
  }

  /**
   * The arguments of an annotation, in which line breaks do not count and strings may span them.
   */
  static List<DocToken> forAnnotation(DocToken openParen) {
    List<DocToken> tokens = new ArrayList<>();
    int depth = 0;
    for (DocToken token = openParen; ; token = annotationString(token.next())) {
      switch (token.kind()) {
        case LINE_BREAK -> {
          continue;
        }
        case OPEN_PAREN -> depth++;
        case CLOSE_PAREN -> depth--;
        case OTHER, CLOSE_DOC, END -> depth = 0;
        default -> {}
      }
      tokens.add(token);
      if (depth == 0 || depth > GrammarRun.MAX_DEPTH + 1) {
        return closed(tokens);
      }
    }
  }

  private static DocToken annotationString(DocToken token) {
    String text = token.source().text();
    if (!token.is(DocTokenKind.OTHER) || text.charAt(token.start()) != '"') {
      return token;
    }
    int close = text.indexOf('"', token.start() + 1);
    return close < 0
        ? token
        : new DocToken(
            token.source(), DocTokenKind.STRING, token.previousEnd(), token.start(), close + 1);
  }

  private static List<DocToken> closed(List<DocToken> tokens) {
    DocToken last = tokens.get(tokens.size() - 1);
    tokens.add(new DocToken(last.source(), DocTokenKind.END, last.end(), last.end(), last.end()));
    return tokens;
  }
}
