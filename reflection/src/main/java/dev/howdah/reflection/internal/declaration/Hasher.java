package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.SourceText;

/** A 64-bit FNV-1a hash, which is the same in every run. */
final class Hasher {
  private static final long PRIME = 0x100000001b3L;
  private long value = 0xcbf29ce484222325L;

  Hasher add(long number) {
    value = (value ^ number) * PRIME;
    value ^= value >>> 32;
    return this;
  }

  Hasher add(boolean flag) {
    return add(flag ? 1 : 0);
  }

  Hasher add(String text) {
    for (int i = 0; i < text.length(); i++) {
      value = (value ^ text.charAt(i)) * PRIME;
    }
    return add(text.length());
  }

  Hasher add(SourceText source, int start, int end) {
    for (int i = start; i < end; i++) {
      value = (value ^ (source.byteAt(i) & 0xff)) * PRIME;
    }
    return add(end - start);
  }

  long value() {
    return value;
  }
}
