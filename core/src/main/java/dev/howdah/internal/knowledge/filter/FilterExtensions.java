package dev.howdah.internal.knowledge.filter;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions of the filter extension. */
public final class FilterExtensions {
  private FilterExtensions() {}

  public static List<CallExtension> all() {
    return List.of(new FilterValueExtension(), new FilterArrayExtension());
  }
}
