package dev.howdah.internal.rules.calls;

import dev.howdah.internal.knowledge.date.DateText;
import dev.howdah.types.Types;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The mistakes in a date string that are certain to make PHP refuse it. Anything doubtful passes.
 */
final class DateStrings {
  /**
   * Year first with dots is no date format: it reads as the time {@code hhmm}, and then as {@code
   * h.m}.
   */
  private static final Pattern TWO_TIMES =
      Pattern.compile("(?:[01]\\d|2[0-4])[0-5]\\d\\.(?:[01]?\\d|2[0-4])\\.[0-5]?\\d");

  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-(\\d\\d)-(\\d\\d)");

  private DateStrings() {}

  /** PHP's wording of the first problem; null when none is certain. */
  static @Nullable String problem(String text) {
    if (TWO_TIMES.matcher(text).matches()) {
      return "Double time specification";
    }
    Matcher date = ISO_DATE.matcher(text);
    if (date.matches()
        && (Integer.parseInt(date.group(1)) > 12 || Integer.parseInt(date.group(2)) > 31)) {
      return "Unexpected character";
    }
    if (!DateText.isValid(Types.constantString(text)).no()) {
      return null;
    }
    return text.contains("/")
        ? "Unexpected character"
        : "The timezone could not be found in the database";
  }
}
