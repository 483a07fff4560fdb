package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class RepeatResult extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final int FOLDED_LENGTH = 100;

  RepeatResult() {
    super("str_repeat");
  }

  @Override
  public Type returnType(Call call) {
    Type string = ScalarCalls.argument(call, 0);
    Type times = ScalarCalls.argument(call, 1);
    if (ScalarCalls.isNegative(times)) {
      return Types.NEVER;
    }
    Long count = times.intValue();
    String text = string.stringValue();
    if (count != null && count == 0) {
      return Types.constantString("");
    }
    if (count != null
        && text != null
        && count < FOLDED_LENGTH
        && PhpStrings.length(text) * count < FOLDED_LENGTH) {
      return ScalarCalls.text(call, text.repeat(count.intValue()));
    }
    RefinedString result = new RefinedString().literalLike(string).casedLike(string);
    if (ScalarCalls.isAtLeast(times, 1)) {
      result
          .filledLike(string)
          .numeric(ScalarCalls.testStrings(string, RepeatResult::isDigits).yes());
    }
    return result.build();
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
