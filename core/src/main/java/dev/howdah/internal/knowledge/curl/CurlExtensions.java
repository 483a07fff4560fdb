package dev.howdah.internal.knowledge.curl;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The cURL functions whose types depend on an option. */
public final class CurlExtensions {
  private CurlExtensions() {}

  public static List<CallExtension> all() {
    return List.of(new CurlInfoExtension(), new CurlOptionExtension());
  }
}
