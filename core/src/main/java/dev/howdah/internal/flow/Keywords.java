package dev.howdah.internal.flow;

import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code true}, {@code false} and {@code null}, which are written like constants. */
public final class Keywords {
  private Keywords() {}

  /** Null for any other constant. */
  public static @Nullable Type typeOf(ConstFetch fetch) {
    String name = Objects.requireNonNullElse(fetch.name().fallback(), fetch.name().resolved());
    if (Ascii.equalsLower(name, "true")) {
      return Types.TRUE;
    }
    if (Ascii.equalsLower(name, "false")) {
      return Types.FALSE;
    }
    return Ascii.equalsLower(name, "null") ? Types.NULL : null;
  }
}
