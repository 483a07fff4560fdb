package dev.howdah.internal.neon;

import dev.howdah.internal.neon.NeonToken.Kind;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits NEON into tokens and turns its indentation into tokens too, so that the grammar needs no
 * context.
 */
final class NeonLexer {
  private static final int MAX_DEPTH = 64;

  private final Path file;
  private final String text;
  private final List<NeonToken> tokens = new ArrayList<>();
  private final Deque<String> indents = new ArrayDeque<>();
  private final Deque<NeonToken> brackets = new ArrayDeque<>();
  private int at;
  private int line = 1;
  private int lastDash;

  private NeonLexer(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  static List<NeonToken> tokenise(Path file, String text) {
    return new NeonLexer(file, text).run();
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private List<NeonToken> run() {
    startLine();
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isBlank(c)) {
        at++;
      } else if (c == '#') {
        at = lineEnd(at);
      } else if (c == '\n') {
        at++;
        line++;
        startLine();
      } else {
        token(c);
      }
    }
    if (!brackets.isEmpty()) {
      throw brackets
          .getLast()
          .scalar()
          .error("This " + brackets.getLast().describe() + " is never closed.");
    }
    for (int open = indents.size(); open > 1; open--) {
      add(Kind.DEDENT, null);
    }
    return tokens;
  }

  /** Skips empty lines and comments, then accounts for the indentation of the next line. */
  private void startLine() {
    int content = skipBlanks(at);
    while (content < text.length()
        && (text.charAt(content) == '\n' || text.charAt(content) == '#')) {
      at = Math.min(lineEnd(content) + 1, text.length());
      line++;
      content = skipBlanks(at);
    }
    String indent = text.substring(at, content);
    at = content;
    if (at == text.length()) {
      return;
    }
    if (indents.isEmpty()) {
      indents.addLast(indent);
    } else if (brackets.isEmpty()) {
      indentTo(indent);
    } else {
      add(Kind.NEWLINE, null);
    }
  }

  private void indentTo(String indent) {
    String current = indents.getLast();
    if (indent.length() > current.length() && indent.startsWith(current)) {
      openBlock(indent);
      return;
    }
    while (!indents.getLast().equals(indent)) {
      if (indents.size() == 1 || !indents.removeLast().startsWith(indent)) {
        boolean mixed = (indent + current).contains(" ") && (indent + current).contains("\t");
        throw here(null)
            .error(
                mixed
                    ? "The indentation mixes tabs and spaces."
                    : "The indentation matches no line above.");
      }
      add(Kind.DEDENT, null);
    }
    add(Kind.NEWLINE, null);
  }

  private void openBlock(String indent) {
    indents.addLast(indent);
    add(Kind.INDENT, null);
    checkDepth();
  }

  /**
   * A key or bullet right after a bullet opens a block, which goes on one tab or the bullet's width
   * deeper.
   */
  private void openBlockAfterDash(int start) {
    if (!brackets.isEmpty()
        || tokens.isEmpty()
        || tokens.get(tokens.size() - 1).kind() != Kind.DASH) {
      return;
    }
    String outer = indents.getLast();
    int next = lineEnd(start) + 1;
    while (next < text.length() && "\n#".indexOf(charAt(skipBlanks(next))) >= 0) {
      next = lineEnd(next) + 1;
    }
    String aligned = outer + " ".repeat(start - lastDash);
    openBlock(
        text.startsWith(outer + "\t", next)
            ? outer + "\t"
            : text.startsWith(aligned, next) ? aligned : outer + "  ");
  }

  private void token(char c) {
    int start = at;
    if (c == '\'' || c == '"') {
      NeonValue.Scalar string = quoted(c);
      scalarOrKey(start, string, string);
    } else if (startsWord(c)) {
      String word = word();
      scalarOrKey(start, here(word), null);
    } else {
      punctuation(c);
    }
  }

  private void scalarOrKey(int start, NeonValue.Scalar written, NeonValue.@Nullable Scalar quoted) {
    int next = skipBlanks(at);
    if (charAt(next) == ':' || charAt(next) == '=') {
      openBlockAfterDash(start);
      tokens.add(new NeonToken(Kind.KEY, written));
      at = next + 1;
    } else {
      tokens.add(
          new NeonToken(
              Kind.SCALAR,
              quoted != null ? quoted : here(NeonScalars.ofWord(String.valueOf(written.value())))));
    }
  }

  private void punctuation(char c) {
    switch (c) {
      case '-' -> {
        openBlockAfterDash(at);
        lastDash = at;
        add(Kind.DASH, null);
      }
      case ',' -> add(Kind.COMMA, null);
      case ':', '=' -> add(Kind.COLON, null);
      case '[', '{', '(' -> {
        brackets.addLast(
            add(c == '[' ? Kind.OPEN_SQUARE : c == '{' ? Kind.OPEN_CURLY : Kind.OPEN_ROUND, null));
        checkDepth();
      }
      case ']', '}', ')' -> {
        brackets.pollLast();
        add(c == ']' ? Kind.CLOSE_SQUARE : c == '}' ? Kind.CLOSE_CURLY : Kind.CLOSE_ROUND, null);
      }
      default -> throw here(null).error("Unexpected '" + c + "'.");
    }
    at++;
  }

  private boolean startsWord(char c) {
    if (c == ':' || c == '-') {
      return "\"',=[]{}()\n\t ".indexOf(charAt(at + 1)) < 0;
    }
    return ",=[]{}()`".indexOf(c) < 0;
  }

  private String word() {
    int start = at++;
    while (true) {
      int next = skipBlanks(at);
      boolean goesOn =
          switch (charAt(next)) {
            case ',', '=', ']', '}', ')', '(', '\n' -> false;
            case '#' -> next == at;
            case ':' -> next == at && "\n\t ,]})".indexOf(charAt(next + 1)) < 0;
            default -> true;
          };
      if (!goesOn) {
        return text.substring(start, at);
      }
      at = next + 1;
    }
  }

  private NeonValue.Scalar quoted(char quote) {
    NeonValue.Scalar place = here(null);
    boolean triple =
        charAt(at + 1) == quote && charAt(at + 2) == quote && charAt(skipBlanks(at + 3)) == '\n';
    String body = triple ? multiLine(text.substring(at, at + 3)) : singleLine(quote);
    if (quote == '"') {
      body = NeonScalars.unescape(body, place);
    } else if (!triple) {
      body = body.replace("''", "'");
    }
    return new NeonValue.Scalar(file, place.line(), body);
  }

  private String singleLine(char quote) {
    int start = ++at;
    for (char c = charAt(at); c != '\n'; c = charAt(at)) {
      if (quote == '"'
          ? c == '\\' && charAt(at + 1) != '\n'
          : c == quote && charAt(at + 1) == quote) {
        at++;
      } else if (c == quote) {
        return text.substring(start, at++);
      }
      at++;
    }
    throw here(null).error("This string is never closed.");
  }

  private String multiLine(String quotes) {
    int start = lineEnd(at) + 1;
    int lines = 1;
    for (int next = start; next < text.length(); next = lineEnd(next) + 1) {
      if (text.startsWith(quotes, skipBlanks(next))) {
        at = skipBlanks(next) + quotes.length();
        line += lines;
        return NeonScalars.dedent(text.substring(start, Math.max(start, next - 1)));
      }
      lines++;
    }
    throw here(null).error("This string is never closed.");
  }

  private void checkDepth() {
    if (indents.size() + brackets.size() > MAX_DEPTH) {
      throw here(null).error("Values nest more than " + MAX_DEPTH + " deep.");
    }
  }

  private NeonToken add(Kind kind, @Nullable Object value) {
    NeonToken token = new NeonToken(kind, here(value));
    tokens.add(token);
    return token;
  }

  private NeonValue.Scalar here(@Nullable Object value) {
    return new NeonValue.Scalar(file, line, value);
  }

  /** The end of the text reads as a line break. */
  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }

  private int skipBlanks(int from) {
    int index = from;
    while (isBlank(charAt(index))) {
      index++;
    }
    return index;
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
