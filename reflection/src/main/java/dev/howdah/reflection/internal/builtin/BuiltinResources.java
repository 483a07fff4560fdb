package dev.howdah.reflection.internal.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads this package's resources, which are all ASCII. */
final class BuiltinResources {
  private BuiltinResources() {}

  static @Nullable String find(String path) {
    try (InputStream in = BuiltinResources.class.getResourceAsStream(path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the built-in declarations in " + path, e);
    }
  }

  static String read(String path) {
    String text = find(path);
    if (text == null) {
      throw new IllegalStateException("The built-in declarations in " + path + " are missing");
    }
    return text;
  }

  /** Starts a PHP file in the namespace of the given symbol. */
  static StringBuilder openFile(String qualifiedName) {
    StringBuilder php = new StringBuilder("<?php\n");
    int separator = qualifiedName.lastIndexOf('\\');
    if (separator >= 0) {
      php.append("namespace ").append(qualifiedName, 0, separator).append(";\n");
    }
    return php;
  }
}
