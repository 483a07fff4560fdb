package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on the runtime and its environment. */
public final class RuntimeExtensions {
  private RuntimeExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new VersionCompareExtension(),
        new IniValueExtension(),
        new EnvironmentExtension(),
        new TriggerErrorExtension(),
        new ClockExtension());
  }
}
