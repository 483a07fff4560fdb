package dev.howdah.internal.knowledge.regex;

import dev.howdah.internal.knowledge.regex.syntax.ParsedRegex;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a short ASCII text by a pattern so plain that Java reads it as PCRE does, and that has too
 * few quantifiers to backtrack for long.
 */
final class PlainSplit {
  private static final int SUBJECT_LIMIT = 128;
  private static final String CHARACTER = "(?:[\\w ,;:=@<>\"'~%!-]|\\\\[sdwnrt.,|/\\\\-])";
  private static final String ITEM = "(?:" + CHARACTER + "|\\[\\^?(?:" + CHARACTER + "|[.|])++])";
  private static final String UNREPEATED = "(?:" + ITEM + "|[()|])*+";
  private static final Pattern PLAIN =
      Pattern.compile(
          "[/#](" + UNREPEATED + "(?:(?<![()|])[*+?](?![*+?])" + UNREPEATED + "){0,2})[/#]");

  private final Call call;
  private final String subject;
  private final long flags;
  private final ShapeBuilder pieces = ShapeBuilder.empty();

  PlainSplit(Call call, String subject, long flags) {
    this.call = call;
    this.subject = subject;
    this.flags = flags;
  }

  /** The pieces, or null when the pattern or the text is not plain. */
  @Nullable Type by(String pattern, long limit) {
    Matcher plain = PLAIN.matcher(pattern);
    if (Math.max(subject.length(), pattern.length()) > SUBJECT_LIMIT
        || PhpStrings.length(subject) != subject.length()
        || !plain.matches()
        || ParsedRegex.tryParse(pattern, TargetVersion.of(call)) == null) {
      return null;
    }
    Matcher separator = Pattern.compile(plain.group(1)).matcher(subject);
    int start = 0;
    for (long left = limit > 0 ? limit : Long.MAX_VALUE;
        left > 1 && separator.find();
        start = separator.end()) {
      if (separator.end() == separator.start()) {
        return null;
      }
      left -= add(start, separator.start()) ? 1 : 0;
      for (int group = 1;
          (flags & PregSplitExtension.DELIM_CAPTURE) != 0 && group <= separator.groupCount();
          group++) {
        if (separator.start(group) < 0) {
          return null;
        }
        add(separator.start(group), separator.end(group));
      }
    }
    add(start, subject.length());
    return pieces.build();
  }

  private boolean add(int from, int to) {
    if (from == to && (flags & PregSplitExtension.NO_EMPTY) != 0) {
      return false;
    }
    Type text = Results.text(call, subject.substring(from, to));
    pieces.set(
        null,
        (flags & PregSplitExtension.OFFSET_CAPTURE) == 0
            ? text
            : ShapeBuilder.empty().set(null, text).set(null, Types.constantInt(from)).build());
    return true;
  }
}
