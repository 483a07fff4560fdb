package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions and classes for dates and times. */
public final class DateExtensions {
  private DateExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new DateFormatExtension(),
        new DateFieldExtension(),
        new IntervalFormatExtension(),
        new TimestampExtension(),
        new DateCreationExtension(),
        new DateModificationExtension(),
        new DateConstructorExtension(),
        new DatePeriodExtension());
  }
}
