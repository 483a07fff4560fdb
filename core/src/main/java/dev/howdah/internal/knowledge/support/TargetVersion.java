package dev.howdah.internal.knowledge.support;

import dev.howdah.scope.Call;

/**
 * The PHP version whose signatures are in use. A check of {@code PHP_VERSION_ID} around a call does
 * not change them, so it does not change what extensions say either.
 */
public final class TargetVersion {
  private TargetVersion() {}

  public static int of(Call call) {
    return call.scope().getReflectionProvider().phpVersion();
  }

  /** Whether it is 8.0 or later, where built-ins throw on invalid arguments. */
  public static boolean isPhp8(Call call) {
    return of(call) >= 80000;
  }
}
