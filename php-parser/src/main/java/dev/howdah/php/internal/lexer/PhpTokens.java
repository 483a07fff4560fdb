package dev.howdah.php.internal.lexer;

import dev.howdah.php.ast.Comment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tokens of a file in parallel arrays, ending with {@link PhpToken#EOF}. Comments are kept
 * apart.
 */
public final class PhpTokens {
  private static final int START = 0;
  private static final int END = 1;
  private static final int COMMENTS_BEFORE = 2;
  private static final int CLOSER = 3;
  private static final int FIELDS = 4;

  /** Abandons a file that has more tokens or comments than the limit. */
  public static final class TooManyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManyException() {
      super(null, null, false, false);
    }
  }

  private final int limit;
  private final List<Comment> comments = new ArrayList<>();
  private PhpToken[] kinds;
  private String[] words;
  private int[] fields;
  private int size;
  private int[] unclosed = new int[32];
  private int unclosedCount;

  PhpTokens(int sourceLength, int limit) {
    this.limit = limit;
    int capacity = Math.min(sourceLength / 10 + 32, limit / 16);
    kinds = new PhpToken[capacity];
    words = new String[capacity];
    fields = new int[capacity * FIELDS];
  }

  public int size() {
    return size;
  }

  /** {@link PhpToken#EOF} for any index past the end. */
  public PhpToken kind(int index) {
    return index < size ? kinds[index] : PhpToken.EOF;
  }

  public int start(int index) {
    return fields[index * FIELDS + START];
  }

  public int end(int index) {
    return fields[index * FIELDS + END];
  }

  /** The text of a keyword or name, the name of a variable, or the word in a cast. */
  public String word(int index) {
    return words[index];
  }

  /** The index of the token that closes this bracket or heredoc, or 0 if none does. */
  public int closer(int index) {
    return index < size ? fields[index * FIELDS + CLOSER] : 0;
  }

  public List<Comment> comments() {
    return comments;
  }

  /** How many comments the file has before this token. */
  public int commentsBefore(int index) {
    return index < 0 ? 0 : fields[index * FIELDS + COMMENTS_BEFORE];
  }

  void add(PhpToken kind, int start, int end) {
    if (size == kinds.length) {
      grow();
    }
    kinds[size] = kind;
    fields[size * FIELDS + START] = start;
    fields[size * FIELDS + END] = end;
    fields[size * FIELDS + COMMENTS_BEFORE] = comments.size();
    size++;
  }

  void addWord(PhpToken kind, int start, int end, String word) {
    add(kind, start, end);
    words[size - 1] = word;
  }

  void addOpener(PhpToken kind, int start, int end) {
    if (unclosedCount == unclosed.length) {
      unclosed = Arrays.copyOf(unclosed, unclosedCount * 2);
    }
    unclosed[unclosedCount++] = size;
    add(kind, start, end);
  }

  /**
   * Pairs a closing bracket with its opener. A brace abandons any other brackets left open inside
   * it, so that a slip in one block does not upset the pairs outside.
   */
  void addCloser(PhpToken kind, int start, int end) {
    while (unclosedCount > 0) {
      int opener = unclosed[unclosedCount - 1];
      if (closerOf(kinds[opener]) == kind) {
        pair(opener);
        unclosedCount--;
        break;
      }
      if (kind != PhpToken.CLOSE_BRACE) {
        break;
      }
      unclosedCount--;
    }
    add(kind, start, end);
  }

  /** Makes the next token to be added the closer of the given one. */
  void pair(int opener) {
    fields[opener * FIELDS + CLOSER] = size;
  }

  void addComment(int start, int end, boolean isDocComment) {
    if (comments.size() + size >= limit) {
      throw new TooManyException();
    }
    comments.add(Comment.of(start, end, isDocComment));
  }

  void demoteToIdentifier(int index) {
    kinds[index] = PhpToken.IDENTIFIER;
  }

  /** The token that many places from the end, where 1 is the last. */
  PhpToken fromEnd(int distance) {
    return distance <= size ? kinds[size - distance] : PhpToken.EOF;
  }

  private static PhpToken closerOf(PhpToken opener) {
    return switch (opener) {
      case OPEN_PAREN -> PhpToken.CLOSE_PAREN;
      case OPEN_BRACKET, ATTRIBUTE -> PhpToken.CLOSE_BRACKET;
      default -> PhpToken.CLOSE_BRACE;
    };
  }

  private void grow() {
    if (size >= limit) {
      throw new TooManyException();
    }
    int capacity = Math.min(size * 2, limit);
    kinds = Arrays.copyOf(kinds, capacity);
    words = Arrays.copyOf(words, capacity);
    fields = Arrays.copyOf(fields, capacity * FIELDS);
  }
}
