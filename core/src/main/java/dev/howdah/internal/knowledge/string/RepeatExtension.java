package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code str_repeat}, worked out when the result is short. */
final class RepeatExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final int FOLDED_LENGTH = 100;

  RepeatExtension() {
    super("str_repeat");
  }

  @Override
  public Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    Type times = CallArguments.type(call, 1);
    if (Bounds.isNegative(times)) {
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
      return Results.text(call, text.repeat(count.intValue()));
    }
    RefinedString result = new RefinedString().literalLike(string).casedLike(string);
    if (Bounds.isAtLeast(times, 1)) {
      result.filledLike(string).numeric(KnownStrings.test(string, RepeatExtension::isDigits).yes());
    }
    return result.build();
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
