package dev.howdah.internal.cache;

import dev.howdah.internal.io.ContentHash;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CacheOutput} wrote. Damaged input ends in a {@link RuntimeException}. */
final class CacheInput {
  private final byte[] bytes;
  private final Path directory;
  private final List<String> strings = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private final List<SymbolKey> symbols = new ArrayList<>();
  private int at;

  /** Paths are made in the file system of {@code directory}. */
  CacheInput(byte[] bytes, Path directory) {
    this.bytes = bytes;
    this.directory = directory;
    at = bytes.length - Long.BYTES;
    if (at < 0 || wide() != ContentHash.of(bytes, bytes.length - Long.BYTES)) {
      throw new IllegalArgumentException("The checksum is wrong.");
    }
    at = 0;
  }

  int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A number of items, each of which takes a byte at least. */
  int count() {
    return Objects.checkIndex(number(), bytes.length);
  }

  boolean flag() {
    return number() != 0;
  }

  long wide() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      value |= (bytes[at++] & 0xffL) << shift;
    }
    return value;
  }

  String string() {
    int known = number();
    return known > 0 ? strings.get(known - 1) : remember(strings, newString());
  }

  private String newString() {
    boolean isPlain = flag();
    int length = count();
    if (isPlain) {
      at += length;
      return new String(bytes, at - length, length, StandardCharsets.ISO_8859_1);
    }
    char[] units = new char[length];
    for (int i = 0; i < length; i++) {
      units[i] = (char) number();
    }
    return new String(units);
  }

  @Nullable String optionalString() {
    return flag() ? string() : null;
  }

  Path path() {
    int known = number();
    return known > 0
        ? paths.get(known - 1)
        : remember(paths, FilePaths.resolve(directory, string()));
  }

  SymbolKey.Kind kind() {
    return SymbolKey.Kind.valueOf(string());
  }

  SymbolKey symbol() {
    int known = number();
    return known > 0 ? symbols.get(known - 1) : remember(symbols, new SymbolKey(kind(), string()));
  }

  <T> List<T> list(Supplier<T> reader) {
    int count = count();
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(reader.get());
    }
    return items;
  }

  <K, V> Map<K, V> map(Supplier<K> keys, Supplier<V> values) {
    int count = count();
    Map<K, V> entries = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      entries.put(keys.get(), values.get());
    }
    return entries;
  }

  static <T> T remember(List<T> table, T value) {
    table.add(value);
    return value;
  }
}
