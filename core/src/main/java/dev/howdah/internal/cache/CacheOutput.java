package dev.howdah.internal.cache;

import dev.howdah.internal.io.ContentHash;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes numbers compactly, and each distinct string, path and symbol once. */
final class CacheOutput {
  private final Map<String, Integer> strings = new HashMap<>(1 << 12);
  private final Map<Path, Integer> paths = new HashMap<>();
  private final Map<SymbolKey, Integer> symbols = new HashMap<>();
  private byte[] bytes = new byte[1 << 16];
  private int size;

  void number(int value) {
    reserve(5);
    int rest = value;
    while ((rest & ~0x7f) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  void wide(long value) {
    reserve(Long.BYTES);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[size++] = (byte) (value >>> shift);
    }
  }

  /** Text that is not ASCII goes by UTF-16 units, which keeps lone surrogates. */
  void string(String text) {
    if (!isNew(strings, text)) {
      return;
    }
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    boolean isPlain =
        encoded.length == text.length()
            && text.equals(new String(encoded, StandardCharsets.ISO_8859_1));
    flag(isPlain);
    number(text.length());
    if (isPlain) {
      reserve(encoded.length);
      System.arraycopy(encoded, 0, bytes, size, encoded.length);
      size += encoded.length;
    } else {
      text.chars().forEach(this::number);
    }
  }

  void optionalString(@Nullable String text) {
    flag(text != null);
    if (text != null) {
      string(text);
    }
  }

  void path(Path path) {
    if (isNew(paths, path)) {
      string(FilePaths.text(path));
    }
  }

  void kind(SymbolKey.Kind kind) {
    string(kind.name());
  }

  void symbol(SymbolKey key) {
    if (isNew(symbols, key)) {
      kind(key.kind());
      string(key.name());
    }
  }

  <T> void all(Collection<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  <K, V> void all(Map<K, V> entries, Consumer<K> keys, Consumer<V> values) {
    number(entries.size());
    for (Map.Entry<K, V> entry : entries.entrySet()) {
      keys.accept(entry.getKey());
      values.accept(entry.getValue());
    }
  }

  /** Writes the number of a value that has been written before, or 0 to announce a new one. */
  <T> boolean isNew(Map<T, Integer> table, T value) {
    Integer known = table.putIfAbsent(value, table.size() + 1);
    number(known == null ? 0 : known);
    return known == null;
  }

  /** All that was written, followed by its hash. */
  byte[] finish() {
    wide(ContentHash.of(bytes, size));
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + count));
    }
  }
}
