package dev.howdah.internal.knowledge.crypto;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions that take the name of a hash algorithm or a cipher. */
public final class CryptoExtensions {
  private CryptoExtensions() {}

  public static List<CallExtension> all() {
    return List.of(new HashExtension(), new CipherLengthExtension(), new CipherTagExtension());
  }
}
