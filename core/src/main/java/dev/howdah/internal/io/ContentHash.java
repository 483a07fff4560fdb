package dev.howdah.internal.io;

import dev.howdah.php.internal.text.PhpBytes;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells versions of a file apart by 64 bits. It joins two checksums that the JVM computes in
 * hardware from its first moment, and is no defence against a deliberate collision.
 */
public final class ContentHash {
  private ContentHash() {}

  public static long of(byte[] bytes) {
    return of(bytes, bytes.length);
  }

  public static long of(byte[] bytes, int length) {
    CRC32 low = new CRC32();
    CRC32C high = new CRC32C();
    low.update(bytes, 0, length);
    high.update(bytes, 0, length);
    return ((high.getValue() << 32) | low.getValue()) + length + 1;
  }

  public static long of(String text) {
    return of(PhpBytes.encode(text));
  }
}
