package dev.howdah.internal.knowledge;

import dev.howdah.extension.CallExtension;
import dev.howdah.internal.knowledge.typecheck.TypeCheckExtensions;
import java.util.ArrayList;
import java.util.List;

/** What Howdah knows of PHP's built-ins beyond their signatures, by family. */
public final class BuiltinExtensions {
  private BuiltinExtensions() {}

  public static List<CallExtension> all() {
    List<CallExtension> all = new ArrayList<>();
    all.addAll(TypeCheckExtensions.all());
    return all;
  }
}
