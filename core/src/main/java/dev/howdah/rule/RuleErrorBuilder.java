package dev.howdah.rule;

import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a {@link RuleError}: {@code message(...).identifier(...).tip(...).build()}. */
public final class RuleErrorBuilder {
  final String identifier;
  final String message;
  @Nullable String tip;
  int line = -1;
  int lineOffset = -1;
  int start = -1;
  int end = -1;
  boolean ignorable = true;
  @Nullable Scope scope;

  RuleErrorBuilder(String identifier, String message) {
    this.identifier = identifier;
    this.message = message;
  }

  public static NeedsIdentifier message(String message) {
    return new NeedsIdentifier(message);
  }

  /** Adds advice; several tips stand on lines of their own. */
  public RuleErrorBuilder tip(String text) {
    tip = tip == null ? text : tip + "\n" + text;
    return this;
  }

  public RuleErrorBuilder tips(List<String> texts) {
    texts.forEach(this::tip);
    return this;
  }

  /** Reports on this node: its range, and the line on which it starts. */
  public RuleErrorBuilder at(Node node) {
    lineOffset = node.start();
    return range(node);
  }

  /** Marks the offending code and leaves the reported line as it is. */
  public RuleErrorBuilder range(Node node) {
    return range(node.start(), node.end());
  }

  /** Marks the offending code by byte offsets and leaves the reported line as it is. */
  public RuleErrorBuilder range(int startOffset, int endOffset) {
    start = startOffset;
    end = endOffset;
    return this;
  }

  /**
   * Reports in the file of another scope, as a rule about a whole class must for the code of its
   * traits.
   */
  public RuleErrorBuilder in(Scope other) {
    scope = other;
    return this;
  }

  public RuleErrorBuilder line(int number) {
    line = number;
    return this;
  }

  /** For code that PHP refuses to run, which no baseline should hide. */
  public RuleErrorBuilder nonIgnorable() {
    ignorable = false;
    return this;
  }

  public RuleError build() {
    return new RuleError(this);
  }

  /** A message that cannot be built until it has an identifier. */
  public static final class NeedsIdentifier {
    private final String message;

    private NeedsIdentifier(String message) {
      this.message = message;
    }

    /** Dot-separated words, such as {@code method.notFound}. */
    public RuleErrorBuilder identifier(String identifier) {
      return new RuleErrorBuilder(identifier, message);
    }
  }
}
