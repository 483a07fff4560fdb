package dev.howdah.php.internal.lexer;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Scans strings and heredocs. At embedded code in braces it suspends the string and returns to the
 * main lexer, which hands it every brace so that it can resume. Each scan method returns the offset
 * after what it read.
 */
final class StringLexer {
  private static final int NONE = -1;

  /** An open string, closed by a quote or, when that is {@link #NONE}, by a heredoc's label. */
  private record Template(
      int opener, int quote, int labelStart, int labelEnd, boolean interpolates, int braceDepth) {}

  private final SourceBytes source;
  private final PhpTokens tokens;
  private final WordTable words;
  private final Deque<Template> suspended = new ArrayDeque<>();
  private int braceDepth;

  StringLexer(SourceBytes source, PhpTokens tokens, WordTable words) {
    this.source = source;
    this.tokens = tokens;
    this.words = words;
  }

  int scanVariable(int start) {
    int end = source.skipName(start + 1);
    tokens.addWord(PhpToken.VARIABLE, start, end, words.intern(start + 1, end).text);
    return end;
  }

  int scanOpenBrace(int start) {
    braceDepth++;
    tokens.addOpener(PhpToken.OPEN_BRACE, start, start + 1);
    return start + 1;
  }

  int scanCloseBrace(int start) {
    braceDepth--;
    tokens.addCloser(PhpToken.CLOSE_BRACE, start, start + 1);
    boolean resumes = !suspended.isEmpty() && suspended.element().braceDepth() == braceDepth;
    return resumes ? scanTemplate(suspended.pop(), start + 1) : start + 1;
  }

  /** The quote is after the start when the string has the prefix {@code b}. */
  int scanQuoted(int start, int quoteOffset) {
    byte[] bytes = source.bytes;
    byte quote = bytes[quoteOffset];
    for (int i = quoteOffset + 1; i < bytes.length; i++) {
      byte c = bytes[i];
      if (c == quote) {
        tokens.add(PhpToken.STRING, start, i + 1);
        return i + 1;
      } else if (c == '\\') {
        i++;
      } else if (quote == '"' && opensInterpolation(i)) {
        return openTemplate(PhpToken.QUOTE, start, quoteOffset);
      }
    }
    tokens.add(PhpToken.TEXT, start, bytes.length);
    return bytes.length;
  }

  int scanBacktick(int start) {
    return openTemplate(PhpToken.BACKTICK, start, start);
  }

  private int openTemplate(PhpToken kind, int start, int quoteOffset) {
    Template template = new Template(tokens.size(), source.at(quoteOffset), 0, 0, true, braceDepth);
    tokens.add(kind, start, quoteOffset + 1);
    return scanTemplate(template, quoteOffset + 1);
  }

  boolean opensHeredoc(int offset) {
    if (!source.matches(offset, "<<<")) {
      return false;
    }
    int first = source.skipBlanks(offset + 3);
    int quoteLength = quoteLength(first);
    int labelEnd = source.skipName(first + quoteLength);
    return SourceBytes.isNameStart(source.at(first + quoteLength))
        && (quoteLength == 0 || source.at(labelEnd) == source.at(first))
        && source.skipLineBreak(labelEnd + quoteLength) > labelEnd + quoteLength;
  }

  int scanHeredoc(int start, int arrows) {
    int first = source.skipBlanks(arrows + 3);
    int labelStart = first + quoteLength(first);
    int labelEnd = source.skipName(labelStart);
    int body = source.skipLineBreak(labelEnd + quoteLength(first));
    Template template =
        new Template(
            tokens.size(), NONE, labelStart, labelEnd, source.at(first) != '\'', braceDepth);
    tokens.add(PhpToken.START_HEREDOC, start, body);
    return closesHeredoc(template, body)
        ? closeHeredoc(template, body)
        : scanTemplate(template, body);
  }

  private int quoteLength(int offset) {
    return source.at(offset) == '"' || source.at(offset) == '\'' ? 1 : 0;
  }

  private int scanTemplate(Template template, int start) {
    int textStart = start;
    int i = start;
    while (i < source.length) {
      int c = source.bytes[i] & 0xFF;
      if (c == template.quote()) {
        addText(textStart, i);
        tokens.add(c == '"' ? PhpToken.QUOTE : PhpToken.BACKTICK, i, i + 1);
        return i + 1;
      } else if ((c == '\n' || c == '\r')
          && template.quote() == NONE
          && closesHeredoc(template, source.skipLineBreak(i))) {
        addText(textStart, i);
        return closeHeredoc(template, source.skipLineBreak(i));
      } else if (template.interpolates() && opensInterpolation(i)) {
        addText(textStart, i);
        if (c == '{' || source.at(i + 1) == '{') {
          return suspend(template, i);
        }
        i = scanSimpleInterpolation(i);
        textStart = i;
      } else {
        i += c == '\\' && template.interpolates() && !SourceBytes.isSpace(source.at(i + 1)) ? 2 : 1;
      }
    }
    addText(textStart, source.length);
    return source.length;
  }

  private boolean opensInterpolation(int offset) {
    byte c = source.bytes[offset];
    if (c == '$') {
      return source.at(offset + 1) == '{' || SourceBytes.isNameStart(source.at(offset + 1));
    }
    return c == '{' && source.at(offset + 1) == '$';
  }

  private void addText(int start, int end) {
    if (end > start) {
      tokens.add(PhpToken.TEXT, start, end);
    }
  }

  private boolean closesHeredoc(Template template, int lineStart) {
    int label = source.skipBlanks(lineStart);
    return Arrays.equals(
        source.bytes,
        label,
        source.skipName(label),
        source.bytes,
        template.labelStart(),
        template.labelEnd());
  }

  /** The closing token includes the indentation of the label. */
  private int closeHeredoc(Template template, int lineStart) {
    int end = source.skipName(source.skipBlanks(lineStart));
    tokens.pair(template.opener());
    tokens.add(PhpToken.END_HEREDOC, lineStart, end);
    return end;
  }

  private int suspend(Template template, int start) {
    suspended.push(template);
    braceDepth++;
    if (source.at(start) == '{') {
      tokens.addOpener(PhpToken.CURLY_OPEN, start, start + 1);
      return start + 1;
    }
    int name = start + 2;
    tokens.addOpener(PhpToken.DOLLAR_CURLY_OPEN, start, name);
    int after = source.at(source.skipName(name));
    return SourceBytes.isNameStart(source.at(name)) && (after == '}' || after == '[')
        ? scanName(PhpToken.VARIABLE_NAME, name)
        : name;
  }

  private int scanSimpleInterpolation(int start) {
    int end = scanVariable(start);
    if (source.at(end) == '[') {
      return scanSimpleOffset(end);
    }
    int arrowLength = source.matches(end, "->") ? 2 : source.matches(end, "?->") ? 3 : 0;
    if (arrowLength == 0 || !SourceBytes.isNameStart(source.at(end + arrowLength))) {
      return end;
    }
    tokens.add(arrowLength == 2 ? PhpToken.ARROW : PhpToken.NULLSAFE_ARROW, end, end + arrowLength);
    return scanName(PhpToken.IDENTIFIER, end + arrowLength);
  }

  private int scanSimpleOffset(int bracket) {
    tokens.add(PhpToken.OPEN_BRACKET, bracket, bracket + 1);
    int end = bracket + 1;
    int first = source.at(end);
    if (first == '$' && SourceBytes.isNameStart(source.at(end + 1))) {
      end = scanVariable(end);
    } else if (SourceBytes.isNameStart(first)) {
      end = scanName(PhpToken.IDENTIFIER, end);
    } else if (SourceBytes.isDigit(first)
        || (first == '-' && SourceBytes.isDigit(source.at(end + 1)))) {
      end = scanName(PhpToken.NUMERIC_KEY, end);
    }
    if (source.at(end) != ']') {
      return end;
    }
    tokens.add(PhpToken.CLOSE_BRACKET, end, end + 1);
    return end + 1;
  }

  private int scanName(PhpToken kind, int start) {
    int end = source.skipName(start + 1);
    tokens.addWord(kind, start, end, words.intern(start, end).text);
    return end;
  }
}
