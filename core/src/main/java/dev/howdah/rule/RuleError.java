package dev.howdah.rule;

import dev.howdah.scope.Scope;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One finding of a rule. Without a place of its own it stands on the node that was checked. */
public final class RuleError {
  private final String identifier;
  private final String message;
  private final @Nullable String tip;
  private final int line;
  private final int lineOffset;
  private final int start;
  private final int end;
  private final boolean ignorable;
  private final @Nullable Scope scope;

  RuleError(RuleErrorBuilder builder) {
    identifier = builder.identifier;
    message = builder.message;
    tip = builder.tip;
    line = builder.line;
    lineOffset = builder.lineOffset;
    start = builder.start;
    end = builder.end;
    ignorable = builder.ignorable;
    scope = builder.scope;
  }

  /** The common case, short for {@link RuleErrorBuilder} with nothing else set. */
  public static RuleError of(String identifier, String message) {
    return RuleErrorBuilder.message(message).identifier(identifier).build();
  }

  public String identifier() {
    return identifier;
  }

  public String message() {
    return message;
  }

  public Optional<String> tip() {
    return Optional.ofNullable(tip);
  }

  /** The line that was set outright, or -1. */
  public int line() {
    return line;
  }

  /** The byte offset whose line is reported, or -1. */
  public int lineOffset() {
    return lineOffset;
  }

  /** The byte offset at which the offending code starts, or -1. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The scope whose file its place refers to, when that was set. */
  public Optional<Scope> scope() {
    return Optional.ofNullable(scope);
  }

  public boolean canBeIgnored() {
    return ignorable;
  }

  public RuleErrorBuilder toBuilder() {
    RuleErrorBuilder builder =
        new RuleErrorBuilder(identifier, message).line(line).range(start, end);
    builder.tip = tip;
    builder.scope = scope;
    builder.lineOffset = lineOffset;
    builder.ignorable = ignorable;
    return builder;
  }

  @Override
  public String toString() {
    return identifier + ": " + message;
  }
}
