package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The {@code preg_*} functions. */
public final class RegexExtensions {
  private RegexExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new PregMatchExtension(),
        new PregCallbackExtension(),
        new PregSplitExtension(),
        new PregFilterExtension());
  }
}
