package dev.howdah.internal.extension;

import dev.howdah.Config;
import dev.howdah.extension.Extension;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import java.util.ArrayList;
import java.util.List;

/** Selects extensions, and checks what they say of themselves. */
public final class Extensions {
  private Extensions() {}

  /** The configured extensions of one kind, in the order of their registration. */
  public static <T> List<T> ofKind(Config config, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Extension extension : config.extensions()) {
      if (kind.isInstance(extension)) {
        found.add(kind.cast(extension));
      }
    }
    return found;
  }

  /** A rule that lists no identifiers may report any. */
  public static void requireDeclared(RuleMetadata metadata, RuleError error) {
    if (!metadata.identifiers().isEmpty() && !metadata.identifiers().contains(error.identifier())) {
      throw new IllegalStateException(
          "The rule's metadata does not list " + error.identifier() + ".");
    }
  }
}
