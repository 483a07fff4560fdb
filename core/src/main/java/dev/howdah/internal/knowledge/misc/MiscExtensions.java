package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on the runtime and its environment, and those of smaller extensions. */
public final class MiscExtensions {
  private MiscExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new VersionComparison(),
        new IniValueResult(),
        new EnvironmentResult(),
        new TriggerErrorResult(),
        new CurlInfoResult(),
        new CurlOptionParameter(),
        new CipherFunctions(),
        new ClockResult());
  }
}
