package dev.howdah.internal.composer;

import dev.howdah.internal.common.PhpVersionSetting;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lowest and highest PHP version that a Composer constraint allows, as {@code PHP_VERSION_ID}s.
 */
public record PhpConstraint(int min, int max) {
  private static final Pattern TERM =
      Pattern.compile(
          "(\\^|~|>=|<=|!=|>|<|\\s-\\s)?\\s*v?(\\d{1,2})(?:\\.(\\d{1,2}))?(?:\\.(\\d{1,2}))?");

  /** Null when the constraint names no version, or none that exists. */
  static @Nullable PhpConstraint parse(String constraint) {
    PhpConstraint hull = null;
    for (String alternative : constraint.split("\\|+", -1)) {
      PhpConstraint range = conjunction(alternative);
      if (range != null) {
        hull =
            hull == null
                ? range
                : new PhpConstraint(Math.min(hull.min, range.min), Math.max(hull.max, range.max));
      }
    }
    return hull;
  }

  private static @Nullable PhpConstraint conjunction(String terms) {
    int min = 0;
    int max = PhpVersionSetting.NEWEST;
    boolean found = false;
    Matcher term = TERM.matcher(terms);
    while (term.find()) {
      PhpConstraint range = term(term, terms.contains(" - "));
      min = Math.max(min, range.min);
      max = Math.min(max, range.max);
      found = true;
    }
    return found && min <= max ? new PhpConstraint(min, max) : null;
  }

  private static PhpConstraint term(Matcher term, boolean isHyphenRange) {
    int major = Integer.parseInt(term.group(2)) * 10000;
    int minor = major + (term.group(3) == null ? 0 : Integer.parseInt(term.group(3)) * 100);
    int version = minor + (term.group(4) == null ? 0 : Integer.parseInt(term.group(4)));
    int last = term.group(3) == null ? major + 9999 : term.group(4) == null ? minor + 99 : version;
    int open = Integer.MAX_VALUE;
    return switch (term.group(1) == null ? "" : term.group(1).strip()) {
      case "^" -> new PhpConstraint(version, major + 9999);
      case "~" -> new PhpConstraint(version, term.group(4) == null ? major + 9999 : minor + 99);
      case ">=" -> new PhpConstraint(version, open);
      case ">" -> new PhpConstraint(version + 1, open);
      case "<=" -> new PhpConstraint(0, version);
      case "<" -> new PhpConstraint(0, version - 1);
      case "-" -> new PhpConstraint(0, last);
      case "!=" -> new PhpConstraint(0, open);
      default -> new PhpConstraint(version, isHyphenRange ? open : last);
    };
  }

  /** The supported version within the range that is nearest to the default. */
  int preferred() {
    int highest = max / 10000 == 7 ? Math.min(max, 70499) : max;
    return Math.max(
        PhpVersionSetting.OLDEST, Math.min(Math.max(PhpVersionSetting.DEFAULT, min), highest));
  }
}
