package dev.howdah.internal.knowledge.json;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The JSON functions. */
public final class JsonExtensions {
  static final long THROW_ON_ERROR = 1 << 22;

  private JsonExtensions() {}

  public static List<CallExtension> all() {
    return List.of(new JsonEncodeExtension(), new JsonDecodeExtension(), new JsonThrowExtension());
  }
}
