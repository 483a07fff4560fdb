package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.StringEscapes;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Quoted strings, heredocs and the expressions embedded in them. */
final class StringGrammar extends GrammarPart {
  StringGrammar(FileGrammar grammar) {
    super(grammar);
  }

  StringLiteral literal() {
    int start = in.start();
    int end = in.end();
    byte quote = grammar.source[end - 1];
    int content = grammar.source[start] == quote ? start + 1 : start + 2;
    String value = unescape(grammar.source, content, end - 1, quote);
    in.advance();
    return nodes.stringLiteral(start, end, value, quote == '"');
  }

  InterpolatedString interpolated() {
    int start = in.start();
    List<Expr> parts = quotedParts(PhpToken.QUOTE, '"');
    return nodes.interpolatedString(start, in.lastEnd(), parts);
  }

  ShellExec shellExec() {
    int start = in.start();
    List<Expr> parts = quotedParts(PhpToken.BACKTICK, '`');
    return nodes.shellExec(start, in.lastEnd(), parts);
  }

  private List<Expr> quotedParts(PhpToken delimiter, char quote) {
    in.advance();
    List<Expr> parts = new ArrayList<>();
    while (atPart()) {
      parts.add(
          in.at(PhpToken.TEXT)
              ? takeText(unescape(grammar.source, in.start(), in.end(), quote))
              : embedded());
    }
    in.expect(delimiter);
    return parts;
  }

  Expr heredoc() {
    int start = in.start();
    boolean interpolates = !isNowdoc();
    int closer = grammar.tokens.closer(in.advance());
    HeredocIndentation indentation =
        new HeredocIndentation(
            grammar.source,
            closer == 0 ? grammar.source.length : grammar.tokens.start(closer),
            grammar.errors);
    if (in.at(PhpToken.END_HEREDOC)
        || (in.at(PhpToken.TEXT) && in.peek(1) == PhpToken.END_HEREDOC)) {
      String value = in.at(PhpToken.TEXT) ? heredocText(indentation, interpolates) : "";
      in.accept(PhpToken.TEXT);
      in.advance();
      return nodes.stringLiteral(start, in.lastEnd(), value, interpolates);
    }
    List<Expr> parts = heredocParts(indentation);
    in.expect(PhpToken.END_HEREDOC);
    return nodes.interpolatedString(start, in.lastEnd(), parts);
  }

  private boolean isNowdoc() {
    int last = in.end() - 1;
    while (grammar.source[last] == '\n' || grammar.source[last] == '\r') {
      last--;
    }
    return grammar.source[last] == '\'';
  }

  private List<Expr> heredocParts(HeredocIndentation indentation) {
    List<Expr> parts = new ArrayList<>();
    if (!in.at(PhpToken.TEXT)) {
      indentation.requireNone(in.start());
    }
    while (atPart()) {
      if (!in.at(PhpToken.TEXT)) {
        parts.add(embedded());
        continue;
      }
      String text = heredocText(indentation, true);
      if (text.isEmpty()) {
        in.advance();
      } else {
        parts.add(takeText(text));
      }
    }
    return parts;
  }

  private String heredocText(HeredocIndentation indentation, boolean interpolates) {
    byte[] text = indentation.strip(in.start(), in.end(), in.peek(1) == PhpToken.END_HEREDOC);
    return interpolates
        ? unescape(text, 0, text.length, StringEscapes.NO_QUOTE)
        : PhpBytes.decode(text, 0, text.length);
  }

  private boolean atPart() {
    return in.at(PhpToken.TEXT)
        || in.at(PhpToken.VARIABLE)
        || in.at(PhpToken.CURLY_OPEN)
        || in.at(PhpToken.DOLLAR_CURLY_OPEN);
  }

  private StringLiteral takeText(String value) {
    StringLiteral text = nodes.stringLiteral(in.start(), in.end(), value, true);
    in.advance();
    return text;
  }

  private String unescape(byte[] bytes, int start, int end, int quote) {
    String value = StringEscapes.decode(bytes, start, end, quote);
    if (value == null) {
      rejectToken("Invalid UTF-8 codepoint escape sequence: Codepoint too large");
      return "";
    }
    return value;
  }

  private Expr embedded() {
    if (in.at(PhpToken.VARIABLE)) {
      return simpleEmbedded();
    }
    grammar.nesting.enter();
    int start = in.start();
    boolean dollarFirst = in.at(PhpToken.DOLLAR_CURLY_OPEN);
    int open = in.advance();
    Expr expr = dollarFirst ? afterDollarBrace(start) : grammar.accesses.variable();
    in.close(open, PhpToken.CLOSE_BRACE);
    grammar.nesting.leave();
    return expr;
  }

  private Expr afterDollarBrace(int start) {
    if (!in.at(PhpToken.VARIABLE_NAME)) {
      Expr name = expression();
      return nodes.variable(start, in.end(), null, name);
    }
    String name = in.takeWord();
    if (!in.at(PhpToken.OPEN_BRACKET)) {
      return nodes.variable(start, in.end(), name);
    }
    Variable array = nodes.variable(start, in.lastEnd(), name);
    Expr dim = enclosed(PhpToken.OPEN_BRACKET, PhpToken.CLOSE_BRACKET);
    return nodes.arrayDimFetch(start, in.end(), array, dim);
  }

  private Expr simpleEmbedded() {
    Variable variable = grammar.accesses.simpleVariable();
    if (in.accept(PhpToken.OPEN_BRACKET)) {
      Expr key = simpleKey();
      in.expect(PhpToken.CLOSE_BRACKET);
      return nodes.arrayDimFetch(variable.start(), in.lastEnd(), variable, key);
    }
    boolean nullsafe = in.accept(PhpToken.NULLSAFE_ARROW);
    if (!nullsafe && !in.accept(PhpToken.ARROW)) {
      return variable;
    }
    Identifier name = grammar.names.identifier();
    return nodes.propertyFetch(variable.start(), in.lastEnd(), variable, name, nullsafe);
  }

  private Expr simpleKey() {
    if (in.at(PhpToken.VARIABLE)) {
      return grammar.accesses.simpleVariable();
    }
    if (!in.at(PhpToken.IDENTIFIER) && !in.at(PhpToken.NUMERIC_KEY)) {
      return missing("'-' or T_STRING or T_VARIABLE or T_NUM_STRING");
    }
    int start = in.start();
    Long number = in.at(PhpToken.NUMERIC_KEY) ? canonicalInteger(in.word()) : null;
    String key = in.takeWord();
    return number == null
        ? nodes.stringLiteral(start, in.lastEnd(), key)
        : nodes.intLiteral(start, in.lastEnd(), number);
  }

  /** Null for keys such as {@code 007} and {@code 0x1}, which stay strings. */
  private static @Nullable Long canonicalInteger(String text) {
    try {
      long value = Long.parseLong(text);
      return Long.toString(value).equals(text) ? value : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
