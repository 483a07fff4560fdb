package dev.howdah.internal.ignore;

import dev.howdah.Diagnostic;
import dev.howdah.internal.pcre.PcrePattern;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One combination of message, identifier and path from {@code ignoreErrors}. A part that is null
 * matches everything.
 *
 * @param count how many findings it stands for, or 0 for any number
 * @param file the configuration file that holds it, if any
 */
public record IgnoreEntry(
    @Nullable PcrePattern pattern,
    @Nullable String rawMessage,
    @Nullable IdentifierPattern identifier,
    @Nullable String path,
    int count,
    @Nullable Boolean reportUnmatched,
    @Nullable Path file,
    int line) {

  /** The only message that can match, if there is just one. */
  @Nullable String exactMessage() {
    return pattern == null ? rawMessage : pattern.literal();
  }

  boolean matchesText(Diagnostic diagnostic) {
    return (identifier == null || identifier.matches(diagnostic.identifier()))
        && (rawMessage == null || rawMessage.equals(diagnostic.message()))
        && (pattern == null || pattern.isFoundIn(diagnostic.message()));
  }

  /** As the subject of a sentence. */
  String describe() {
    String message =
        pattern != null ? pattern.toString() : rawMessage != null ? '"' + rawMessage + '"' : "";
    if (identifier != null) {
      message = message.isEmpty() ? identifier.text() : message + " (" + identifier.text() + ")";
    }
    String where = path == null ? "" : (message.isEmpty() ? "" : " ") + "in path " + path;
    return (rawMessage == null ? "Ignored error pattern " : "Ignored error ") + message + where;
  }
}
