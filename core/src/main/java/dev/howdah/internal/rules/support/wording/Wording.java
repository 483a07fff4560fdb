package dev.howdah.internal.rules.support.wording;

/** Pieces of English that messages share. */
public final class Wording {
  private Wording() {}

  public static String capitalize(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** {@code 1 value} or {@code 2 values}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
