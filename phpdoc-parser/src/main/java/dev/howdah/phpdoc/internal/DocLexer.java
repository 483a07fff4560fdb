package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocChars.at;

/**
 * Reads one token on demand, so that prose is never tokenised. Error messages quote tokens, so
 * their boundaries are those of PHPStan.
 */
final class DocLexer {
  private final DocSource source;
  private final String text;
  private final int from;
  private final int start;

  private DocLexer(DocSource source, int from) {
    this.source = source;
    this.text = source.text();
    this.from = from;
    this.start = DocChars.skipBlanks(text, from);
  }

  /** The first token at or after an offset. */
  static DocToken read(DocSource source, int from) {
    return new DocLexer(source, from).read();
  }

  private DocToken read() {
    if (start >= text.length()) {
      return sized(DocTokenKind.END, 0);
    }
    char next = at(text, start + 1);
    return switch (text.charAt(start)) {
      case '|' -> sized(DocTokenKind.UNION, 1);
      case '?' -> sized(DocTokenKind.QUESTION, 1);
      case '!' -> sized(DocTokenKind.NEGATION, 1);
      case '(' -> sized(DocTokenKind.OPEN_PAREN, 1);
      case ')' -> sized(DocTokenKind.CLOSE_PAREN, 1);
      case '<' -> sized(DocTokenKind.OPEN_ANGLE, 1);
      case '>' -> sized(DocTokenKind.CLOSE_ANGLE, 1);
      case '[' -> sized(DocTokenKind.OPEN_SQUARE, 1);
      case ']' -> sized(DocTokenKind.CLOSE_SQUARE, 1);
      case '{' -> sized(DocTokenKind.OPEN_CURLY, 1);
      case '}' -> sized(DocTokenKind.CLOSE_CURLY, 1);
      case ',' -> sized(DocTokenKind.COMMA, 1);
      case '&' -> sized(isReference() ? DocTokenKind.REFERENCE : DocTokenKind.INTERSECTION, 1);
      case ':' -> next == ':' ? sized(DocTokenKind.DOUBLE_COLON, 2) : sized(DocTokenKind.COLON, 1);
      case '=' -> next == '>' ? sized(DocTokenKind.DOUBLE_ARROW, 2) : sized(DocTokenKind.EQUAL, 1);
      case '*' -> next == '/' ? sized(DocTokenKind.CLOSE_DOC, 2) : sized(DocTokenKind.WILDCARD, 1);
      case '-' -> next == '>' ? sized(DocTokenKind.ARROW, 2) : number(start + 1);
      case '+' -> number(start + 1);
      case '.' -> text.startsWith("...", start) ? sized(DocTokenKind.ELLIPSIS, 3) : number(start);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(start);
      case '/' -> next == '/' ? comment() : other();
      case '$' -> DocChars.isNameStart(next) ? variable() : other();
      case '@' -> until(DocTokenKind.TAG, DocChars.tagNameEnd(text, start));
      case '\'', '"' -> until(DocTokenKind.STRING, DocChars.stringEnd(text, start));
      case '\n' -> until(DocTokenKind.LINE_BREAK, DocChars.marginEnd(text, start + 1));
      case '\r' ->
          next == '\n'
              ? until(DocTokenKind.LINE_BREAK, DocChars.marginEnd(text, start + 2))
              : other();
      default -> until(DocTokenKind.IDENTIFIER, DocChars.identifierEnd(text, start));
    };
  }

  /** An ampersand marks a reference when what follows it cannot start a type. */
  private boolean isReference() {
    int i = start + 1;
    while (DocChars.isSpace(at(text, i))) {
      i++;
    }
    char c = at(text, i);
    return c == '.' || c == ',' || c == '=' || c == ')' || (c == '$' && !isThis(i));
  }

  private boolean isThis(int offset) {
    return text.startsWith("$this", offset) && !DocChars.isNamePart(at(text, offset + 5));
  }

  private DocToken variable() {
    return until(
        isThis(start) ? DocTokenKind.THIS : DocTokenKind.VARIABLE,
        DocChars.nameEnd(text, start + 1));
  }

  private DocToken number(int digits) {
    int radix = DocChars.radixAt(text, digits);
    if (radix != 10) {
      return until(DocTokenKind.INTEGER, DocChars.digitsEnd(text, digits + 2, radix));
    }
    int whole = DocChars.digitsEnd(text, digits, 10);
    int end = at(text, whole) == '.' ? DocChars.digitsEnd(text, whole + 1, 10) : whole;
    if (whole == digits && end <= whole + 1) {
      return other();
    }
    end = exponentEnd(end);
    return until(end == whole ? DocTokenKind.INTEGER : DocTokenKind.FLOAT, end);
  }

  private int exponentEnd(int offset) {
    if (at(text, offset) != 'e' && at(text, offset) != 'E') {
      return offset;
    }
    char sign = at(text, offset + 1);
    int digits = sign == '+' || sign == '-' ? offset + 2 : offset + 1;
    int end = DocChars.digitsEnd(text, digits, 10);
    return end > digits ? end : offset;
  }

  private DocToken comment() {
    int i = start + 2;
    while (i < source.contentEnd() && text.charAt(i) != '\n' && text.charAt(i) != '\r') {
      i++;
    }
    return until(DocTokenKind.COMMENT, i);
  }

  private DocToken other() {
    int i = start + 1;
    while (i < text.length() && !DocChars.isSpace(text.charAt(i)) && !text.startsWith("*/", i)) {
      i++;
    }
    return sized(DocTokenKind.OTHER, i - start);
  }

  private DocToken until(DocTokenKind kind, int end) {
    return end > start ? sized(kind, end - start) : other();
  }

  private DocToken sized(DocTokenKind kind, int length) {
    return new DocToken(source, kind, from, start, start + length);
  }
}
