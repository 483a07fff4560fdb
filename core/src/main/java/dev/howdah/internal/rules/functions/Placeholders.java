package dev.howdah.internal.rules.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the placeholders of {@code printf} and {@code scanf} formats. */
final class Placeholders {
  private static final Pattern PRINT =
      Pattern.compile(
          "%%|%(?:(\\d{1,9})\\$)?(?:[-+ 0]|'.)*(\\*(?:\\d{1,9}\\$)?|\\d*)(?:\\.(\\*(?:\\d{1,9}\\$)?|\\d*))?l?([bcdeEfFgGhHosuxX])",
          Pattern.DOTALL);
  private static final Pattern SCAN =
      Pattern.compile(
          "%%|%(?:(\\d{1,9})\\$)?\\d*[lLh]?([cdDeEfginosuxX]|\\[\\^?.[^\\]]*\\])", Pattern.DOTALL);

  /**
   * One use of a value.
   *
   * @param index of the value, from 0
   * @param conversion the specifier's letter, or {@code *} for a width or precision
   */
  record Use(int index, char conversion, String text, int number) {}

  private final List<Use> uses = new ArrayList<>();
  private int next;
  private int number;

  private Placeholders() {}

  static List<Use> ofPrint(String format) {
    Placeholders found = new Placeholders();
    for (Matcher match = PRINT.matcher(format); match.find(); ) {
      if (match.group(4) != null) {
        found.number++;
        found.addStar(match.group(2), match.group());
        found.addStar(match.group(3), match.group());
        found.add(match.group(1), match.group(4).charAt(0), match.group());
      }
    }
    return found.uses;
  }

  static List<Use> ofScan(String format) {
    Placeholders found = new Placeholders();
    for (Matcher match = SCAN.matcher(format); match.find(); ) {
      if (match.group(2) != null) {
        found.add(match.group(1), match.group(2).charAt(0), match.group());
      }
    }
    return found.uses;
  }

  static int valuesNeeded(List<Use> uses) {
    int needed = 0;
    for (Use use : uses) {
      needed = Math.max(needed, use.index + 1);
    }
    return needed;
  }

  private void addStar(@Nullable String size, String text) {
    if (size != null && size.startsWith("*")) {
      add(size.length() == 1 ? null : size.substring(1, size.length() - 1), '*', text);
    }
  }

  private void add(@Nullable String position, char conversion, String text) {
    uses.add(
        new Use(
            position == null ? next++ : Integer.parseInt(position) - 1, conversion, text, number));
  }
}
