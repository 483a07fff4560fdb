package dev.howdah.internal.neon;

import dev.howdah.ConfigException;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in a configuration file, with the place where it stands. */
public sealed interface NeonValue {
  Path file();

  int line();

  /** An error that points at this value. */
  default ConfigException error(String message) {
    return new ConfigException(FilePaths.text(file()) + ":" + line() + ": " + message);
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.value() == null;
  }

  /** A string, long, double, boolean or null. */
  record Scalar(Path file, int line, @Nullable Object value) implements NeonValue {}

  /** A list, a map or a mixture of both, as PHP's arrays are. */
  record Items(Path file, int line, List<Item> items) implements NeonValue {
    public @Nullable NeonValue get(String key) {
      for (Item item : items) {
        if (key.equals(item.key())) {
          return item.value();
        }
      }
      return null;
    }
  }

  /** {@code name(arguments)}. A chain of several is one whose name is the chain so far. */
  record Entity(Path file, int line, NeonValue name, Items arguments) implements NeonValue {}

  /**
   * An element of an array.
   *
   * @param start where its key or bullet stands
   */
  record Item(NeonValue start, @Nullable String key, NeonValue value) {}
}
