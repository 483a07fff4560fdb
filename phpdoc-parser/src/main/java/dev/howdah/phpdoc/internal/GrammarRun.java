package dev.howdah.phpdoc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Token;
import org.jspecify.annotations.Nullable;

/**
 * One application of a grammar rule. The rules are shared between threads, so the depth and the
 * failure of a run live here, where the rules reach them through the tokens.
 */
final class GrammarRun {
  static final int MAX_DEPTH = 64;

  /** The value of a jparsec token. */
  record Item(DocToken token, GrammarRun run) {}

  /** A result and the first token that it left unread. */
  record Parsed<T>(T value, DocToken next) {}

  /** For each open level, the deepest level that the tree under it reaches. */
  private final int[] peaks = new int[MAX_DEPTH + 2];

  private int depth;
  private @Nullable DocToken tooDeepAt;
  private DocToken failedAt;
  private String expected = DocTokenKind.IDENTIFIER.label();

  private GrammarRun(DocToken first) {
    this.failedAt = first;
  }

  /** Makes a rule fit to be applied: it may stop early, and its failure is a value. */
  static <T> Parser<Optional<Parsed<T>>> entry(Parser<T> rule) {
    return Parsers.sequence(rule, Terms.PEEK, (value, next) -> new Parsed<>(value, next))
        .asOptional()
        .followedBy(Parsers.ANY_TOKEN.skipMany());
  }

  static <T> Parsed<T> apply(Parser<Optional<Parsed<T>>> entry, List<DocToken> tokens)
      throws DocSyntaxException {
    GrammarRun run = new GrammarRun(tokens.get(0));
    List<Token> input = new ArrayList<>(tokens.size());
    for (DocToken token : tokens) {
      input.add(new Token(0, 0, new Item(token, run)));
    }
    Optional<Parsed<T>> result;
    try {
      result = entry.from(Parsers.constant(input)).parse("");
    } catch (StackOverflowError e) {
      // The limit fits in about 300 KB of stack, and a host may call with less than that left.
      throw DocSyntaxException.outOfStack(tokens.get(0));
    }
    if (run.tooDeepAt != null) {
      throw DocSyntaxException.tooDeep(run.tooDeepAt);
    }
    if (result.isEmpty()) {
      throw DocSyntaxException.unexpected(run.failedAt, run.expected);
    }
    return result.get();
  }

  /** Notes an unmet expectation. If the run fails, the last one noted is its cause. */
  void fail(DocToken token, String label) {
    failedAt = token;
    expected = label;
  }

  /** Opens a level, unless the limit has been passed. */
  boolean enter(DocToken token) {
    if (!withinLimit(depth + 1, token)) {
      return false;
    }
    depth++;
    peaks[depth] = depth;
    return true;
  }

  void leave() {
    depth--;
    peaks[depth] = Math.max(peaks[depth], peaks[depth + 1]);
  }

  /** Accounts for a suffix, which deepens the tree read so far without any recursion. */
  boolean wrap(DocToken token) {
    return withinLimit(++peaks[depth], token);
  }

  private boolean withinLimit(int level, DocToken token) {
    if (level > MAX_DEPTH && tooDeepAt == null) {
      tooDeepAt = token;
    }
    return tooDeepAt == null;
  }
}
