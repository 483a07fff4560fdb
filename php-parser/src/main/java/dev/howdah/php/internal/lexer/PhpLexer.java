package dev.howdah.php.internal.lexer;

/**
 * Splits a file into tokens in one pass, without recursion. Each scan method returns the offset
 * after what it read.
 */
public final class PhpLexer {
  private final SourceBytes source;
  private final int version;
  private final SyntaxErrorLog errors;
  private final PhpTokens tokens;
  private final WordTable words;
  private final StringLexer strings;
  private final OperatorLexer operators;

  private PhpLexer(byte[] bytes, int version, SyntaxErrorLog errors, int maxTokens) {
    this.source = new SourceBytes(bytes);
    this.version = version;
    this.errors = errors;
    this.tokens = new PhpTokens(bytes.length, maxTokens);
    this.words = new WordTable(bytes);
    this.strings = new StringLexer(source, tokens, words);
    this.operators = new OperatorLexer(source, tokens, errors, version);
  }

  public static PhpTokens tokenize(
      byte[] source, int version, SyntaxErrorLog errors, int maxTokens) {
    PhpTokens tokens = new PhpLexer(source, version, errors, maxTokens).scanFile();
    YoungKeywords.demote(tokens, version);
    return tokens;
  }

  private PhpTokens scanFile() {
    int offset = source.skipSpace(scanHtml(0));
    while (offset < source.length) {
      offset = source.skipSpace(scanToken(offset));
    }
    tokens.add(PhpToken.EOF, source.length, source.length);
    return tokens;
  }

  private int scanToken(int start) {
    int c = source.bytes[start];
    if (SourceBytes.isNameStart(c)) {
      return scanWord(start);
    }
    int next = source.at(start + 1);
    return switch (c) {
      case '$' ->
          SourceBytes.isNameStart(next) ? strings.scanVariable(start) : operators.scan(start);
      case '\'', '"' -> strings.scanQuoted(start, start);
      case '`' -> strings.scanBacktick(start);
      case '{' -> strings.scanOpenBrace(start);
      case '}' -> strings.scanCloseBrace(start);
      case ';' -> scanSemicolon(start, start + 1);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> scanNumber(start);
      case '.' -> SourceBytes.isDigit(next) ? scanNumber(start) : operators.scan(start);
      case '\\' ->
          SourceBytes.isNameStart(next)
              ? scanQualifiedName(PhpToken.FULLY_QUALIFIED_NAME, start, start)
              : operators.scan(start);
      case '#' -> opensAttribute(start) ? operators.scan(start) : scanLineComment(start);
      case '/' ->
          next == '/'
              ? scanLineComment(start)
              : next == '*' ? scanBlockComment(start) : operators.scan(start);
      case '?' ->
          next == '>'
              ? scanHtml(scanSemicolon(start, source.skipLineBreak(start + 2)))
              : operators.scan(start);
      case '<' ->
          strings.opensHeredoc(start) ? strings.scanHeredoc(start, start) : operators.scan(start);
      default -> operators.scan(start);
    };
  }

  private int scanHtml(int start) {
    int tag = start;
    while (tag < source.length && (source.bytes[tag] != '<' || openTagLength(tag) == 0)) {
      tag++;
    }
    if (tag > start) {
      tokens.add(PhpToken.INLINE_HTML, start, tag);
    }
    if (source.at(tag + 2) == '=') {
      tokens.add(PhpToken.OPEN_TAG_WITH_ECHO, tag, tag + 3);
    }
    return tag + openTagLength(tag);
  }

  /** The short tag counts only before white space, which leaves {@code <?xml} as text. */
  private int openTagLength(int start) {
    if (source.at(start + 1) != '?') {
      return 0;
    }
    if (source.at(start + 2) == '=') {
      return 3;
    }
    if (source.matches(start + 2, "php")
        && (start + 5 == source.length || SourceBytes.isSpace(source.at(start + 5)))) {
      return 5;
    }
    return SourceBytes.isSpace(source.at(start + 2)) ? 2 : 0;
  }

  private int scanSemicolon(int start, int end) {
    boolean halts =
        tokens.fromEnd(3) == PhpToken.HALT_COMPILER && tokens.fromEnd(4) != PhpToken.DOUBLE_COLON;
    tokens.add(PhpToken.SEMICOLON, start, end);
    return halts ? source.length : end;
  }

  private int scanWord(int start) {
    int end = source.skipName(start);
    int next = source.at(end);
    PhpToken previous = tokens.fromEnd(1);
    if (previous == PhpToken.ARROW || previous == PhpToken.NULLSAFE_ARROW) {
      tokens.addWord(PhpToken.IDENTIFIER, start, end, words.intern(start, end).text);
      return end;
    }
    if (next == '\\' && SourceBytes.isNameStart(source.at(end + 1))) {
      return scanQualifiedName(
          source.matches(start, "namespace\\") ? PhpToken.RELATIVE_NAME : PhpToken.QUALIFIED_NAME,
          start,
          end);
    }
    if (end == start + 1 && source.matches(start, "b")) {
      if (next == '\'' || next == '"') {
        return strings.scanQuoted(start, end);
      }
      if (strings.opensHeredoc(end)) {
        return strings.scanHeredoc(start, end);
      }
    }
    return scanKeywordOrIdentifier(start, end);
  }

  private int scanKeywordOrIdentifier(int start, int end) {
    WordTable.Word word = words.intern(start, end);
    PhpToken kind = word.token();
    if (kind == PhpToken.YIELD) {
      int from = source.skipSpace(end);
      if (source.matches(from, "from") && !SourceBytes.isNamePart(source.at(from + 4))) {
        tokens.add(PhpToken.YIELD_FROM, start, from + 4);
        return from + 4;
      }
    } else if (kind.isVisibility() && source.matches(end, "(set)")) {
      tokens.add(
          kind == PhpToken.PUBLIC
              ? PhpToken.PUBLIC_SET
              : kind == PhpToken.PROTECTED ? PhpToken.PROTECTED_SET : PhpToken.PRIVATE_SET,
          start,
          end + 5);
      return end + 5;
    }
    tokens.addWord(kind, start, end, word.text);
    return end;
  }

  private int scanQualifiedName(PhpToken kind, int start, int separator) {
    int end = separator;
    while (source.at(end) == '\\' && SourceBytes.isNameStart(source.at(end + 1))) {
      end = source.skipName(end + 1);
    }
    tokens.addWord(kind, start, end, words.intern(start, end).text);
    return end;
  }

  private int scanNumber(int start) {
    int radix = source.at(start) == '0' ? NumberLiterals.radixOfPrefix(source.at(start + 1)) : 10;
    if (radix != 10 && isDigit(start + 2, radix)) {
      int end = skipDigits(start + 2, radix);
      tokens.add(PhpToken.INTEGER, start, end);
      return end;
    }
    int integerEnd = skipDigits(start, 10);
    int end = source.at(integerEnd) == '.' ? skipDigits(integerEnd + 1, 10) : integerEnd;
    if (source.matches(end, "e")) {
      int exponent = source.at(end + 1) == '+' || source.at(end + 1) == '-' ? end + 2 : end + 1;
      end = isDigit(exponent, 10) ? skipDigits(exponent, 10) : end;
    }
    tokens.add(end == integerEnd ? PhpToken.INTEGER : PhpToken.FLOAT, start, end);
    return end;
  }

  private int skipDigits(int start, int radix) {
    int end = start;
    while (isDigit(end, radix)
        || (end > start && source.at(end) == '_' && isDigit(end + 1, radix))) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int offset, int radix) {
    return Character.digit(source.at(offset) & 0xFF, radix) >= 0;
  }

  /** Before PHP 8 this starts a comment, so there it must also look like an attribute. */
  private boolean opensAttribute(int start) {
    int first = source.at(start + 2);
    return source.at(start + 1) == '['
        && (version >= PhpVersionIds.PHP_8_0
            || SourceBytes.isNameStart(first)
            || first == '\\'
            || first == '\n'
            || first == '\r');
  }

  private int scanLineComment(int start) {
    int end = start + 1;
    while (end < source.length) {
      byte c = source.bytes[end];
      if (c == '\n' || c == '\r' || (c == '?' && source.at(end + 1) == '>')) {
        break;
      }
      end++;
    }
    tokens.addComment(start, end, false);
    return end;
  }

  private int scanBlockComment(int start) {
    byte[] bytes = source.bytes;
    for (int i = start + 3; i < bytes.length; i++) {
      if (bytes[i] == '/' && bytes[i - 1] == '*') {
        tokens.addComment(
            start, i + 1, bytes[start + 2] == '*' && SourceBytes.isSpace(bytes[start + 3]));
        return i + 1;
      }
    }
    errors.add("Unterminated comment", start, bytes.length);
    tokens.addComment(start, bytes.length, false);
    return bytes.length;
  }
}
