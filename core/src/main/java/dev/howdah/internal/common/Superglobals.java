package dev.howdah.internal.common;

import java.util.Set;

/** The variables that exist in every scope. */
public final class Superglobals {
  private static final Set<String> NAMES =
      Set.of(
          "GLOBALS",
          "_SERVER",
          "_GET",
          "_POST",
          "_FILES",
          "_COOKIE",
          "_SESSION",
          "_REQUEST",
          "_ENV");

  private Superglobals() {}

  public static boolean includes(String name) {
    return NAMES.contains(name);
  }
}
