package dev.howdah.internal.pcre;

import dev.howdah.ConfigException;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A pattern as {@code preg_match} takes it, with delimiters and modifiers. Safe for many threads.
 */
public final class PcrePattern {
  /** How many characters one search may read, which bounds its backtracking. */
  private static final int MAX_STEPS = 20_000_000;

  private final String source;
  private final @Nullable String literal;
  private final @Nullable Pattern compiled;

  /** A search that was given up because the pattern backtracks too much. */
  public static final class BacktrackLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private BacktrackLimitException() {
      super("backtrack limit reached", null, false, false);
    }
  }

  private PcrePattern(String source, @Nullable String literal, @Nullable Pattern compiled) {
    this.source = source;
    this.literal = literal;
    this.compiled = compiled;
  }

  /** Throws a {@link ConfigException} that names the pattern if it is not valid. */
  public static PcrePattern of(String source) {
    String text = source.strip();
    char open = text.isEmpty() ? '\\' : text.charAt(0);
    int bracket = "([{<".indexOf(open);
    int close = text.lastIndexOf(bracket < 0 ? open : ")]}>".charAt(bracket));
    if (Character.isLetterOrDigit(open) || open == '\\' || close < 1) {
      throw invalid(source, "it needs a delimiter at both ends, as in #text#");
    }
    String body = text.substring(1, close);
    String modifiers = text.substring(close + 1);
    String literal = modifiers.isEmpty() ? literalOf(body) : null;
    return new PcrePattern(
        source, literal, literal == null ? compile(source, body, modifiers) : null);
  }

  /** The pattern that matches exactly this text, on one line and in valid UTF-8. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 16).append("#^");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isInvalidByte =
          Character.isLowSurrogate(c) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
      if (c < ' ' || c == 0x7F || isInvalidByte) {
        quoted.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        quoted.append(".\\+*?[^]$(){}=!<>|:-#".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return quoted.append("$#").toString();
  }

  /** The one text that the pattern matches, if it is that simple, as those of baselines are. */
  public @Nullable String literal() {
    return literal;
  }

  /** Throws {@link BacktrackLimitException} rather than search for long. */
  public boolean isFoundIn(String text) {
    if (compiled == null) {
      return text.equals(literal);
    }
    try {
      return compiled.matcher(new MeteredText(text)).find();
    } catch (StackOverflowError e) {
      throw new BacktrackLimitException();
    }
  }

  private static @Nullable String literalOf(String body) {
    if (!body.startsWith("^") || !body.endsWith("$")) {
      return null;
    }
    StringBuilder literal = new StringBuilder(body.length());
    boolean hasBytes = false;
    int end = body.length() - 1;
    int at = 1;
    while (at < end) {
      char c = body.charAt(at++);
      if (c != '\\') {
        if (!Character.isLetter(c) && ".+*?[^$(){|".indexOf(c) >= 0) {
          return null;
        }
        literal.append(c);
      } else if (at + 2 < end
          && body.charAt(at) == 'x'
          && HexFormat.isHexDigit(body.charAt(at + 1))
          && HexFormat.isHexDigit(body.charAt(at + 2))) {
        int code = HexFormat.fromHexDigits(body, at + 1, at + 3);
        literal.append((char) (code < 0x80 ? code : 0xDC00 + code));
        hasBytes = true;
        at += 3;
      } else if (at == end || Character.isLetterOrDigit(body.charAt(at))) {
        return null;
      } else {
        literal.append(body.charAt(at++));
      }
    }
    if (!hasBytes) {
      return literal.toString();
    }
    byte[] bytes = PhpBytes.encode(literal.toString());
    return PhpBytes.decode(bytes, 0, bytes.length);
  }

  private static Pattern compile(String source, String body, String modifiers) {
    int flags = Pattern.UNIX_LINES;
    for (int i = 0; i < modifiers.length(); i++) {
      flags |=
          switch (modifiers.charAt(i)) {
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            case 'x' -> Pattern.COMMENTS;
            case 'u' -> Pattern.UNICODE_CHARACTER_CLASS;
            case 'A', 'D', 'J', 'S', 'U', 'X', 'n' -> 0;
            default -> throw invalid(source, "'" + modifiers.charAt(i) + "' is no modifier");
          };
    }
    String java = PcreTranslator.toJava(body, modifiers.contains("U"));
    try {
      return Pattern.compile(modifiers.contains("A") ? "\\A(?:" + java + ")" : java, flags);
    } catch (PatternSyntaxException e) {
      throw invalid(source, e.getDescription());
    }
  }

  private static ConfigException invalid(String source, String cause) {
    return new ConfigException("The pattern " + source + " is not valid: " + cause + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PcrePattern pattern && source.equals(pattern.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }

  /** Counts reads, so that the limit is the same on every machine. */
  private static final class MeteredText implements CharSequence {
    private final String text;
    private int steps;

    MeteredText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new BacktrackLimitException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
