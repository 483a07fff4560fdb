package dev.howdah.fuzz;

import dev.howdah.ConfigException;
import dev.howdah.internal.neon.Neon;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Any text is NEON, or is refused with an error that names the file. */
public final class NeonFuzzTarget {
  private static final Path FILE = Path.of("phpstan.neon");

  private NeonFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Neon.parse(FILE, new String(input, StandardCharsets.UTF_8).replace("\r", ""));
    } catch (ConfigException refusal) {
      if (!String.valueOf(refusal.getMessage()).contains("phpstan.neon")) {
        throw new AssertionError("The error names no file", refusal);
      }
    }
  }
}
