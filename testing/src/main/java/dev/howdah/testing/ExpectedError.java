package dev.howdah.testing;

import dev.howdah.Diagnostic;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding that a {@link RuleTestCase} expects. Immutable. */
public final class ExpectedError {
  private final int line;
  private final @Nullable String identifier;
  private final @Nullable String message;
  private final @Nullable String tip;

  ExpectedError(
      int line, @Nullable String identifier, @Nullable String message, @Nullable String tip) {
    this.line = line;
    this.identifier = identifier;
    this.message = message;
    this.tip = tip;
  }

  /** This very message on this line, with any identifier and tip. */
  public static ExpectedError at(int line, String message) {
    return new ExpectedError(line, null, message, null);
  }

  public ExpectedError withIdentifier(String identifier) {
    return new ExpectedError(line, identifier, message, tip);
  }

  public ExpectedError withTip(String tip) {
    return new ExpectedError(line, identifier, message, tip);
  }

  int line() {
    return line;
  }

  /** How many of identifier, message and tip it demands. */
  long demands() {
    return Stream.of(identifier, message, tip).filter(Objects::nonNull).count();
  }

  boolean matches(Diagnostic found) {
    return found.line() == line
        && (identifier == null || identifier.equals(found.identifier()))
        && (message == null || message.equals(found.message()))
        && (tip == null || found.tip().equals(Optional.of(tip)));
  }

  @Override
  public String toString() {
    return "line "
        + line
        + ":"
        + (identifier == null ? "" : " " + identifier)
        + (message == null ? "" : " " + message)
        + (tip == null ? "" : "\n    tip: " + tip);
  }
}
