package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

final class SubstringResult extends NamedFunctions implements DynamicReturnTypeExtension {
  SubstringResult() {
    super("substr", "mb_substr");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() < 2) {
      return null;
    }
    Type string = ScalarCalls.argument(call, 0);
    Type offset = ScalarCalls.argument(call, 1);
    Type length = ScalarCalls.argument(call, 2, Types.NULL);
    Long start = offset.intValue();
    Long count = length.isNull().yes() ? Long.valueOf(Long.MAX_VALUE) : length.intValue();
    Type folded =
        start == null || count == null
            ? null
            : ScalarCalls.eachString(string, text -> cut(call, text, start, count));
    if (folded != null) {
      return folded;
    }
    boolean takesSome = ScalarCalls.isAtLeast(length, 1);
    boolean filled =
        string.isNonEmptyString().yes()
            && (ScalarCalls.isNegative(offset)
                ? takesSome || length.isNull().yes()
                : start != null && start == 0 && takesSome);
    Type result =
        new RefinedString()
            .casedLike(string)
            .nonEmpty(filled)
            .nonFalsy(
                filled
                    && string.isNonFalsyString().yes()
                    && Types.constantInt(1).isSuperTypeOf(length).no())
            .build();
    return filled || !returnsFalse(call)
        ? result
        : Types.benevolent(Types.union(result, Types.FALSE));
  }

  private static boolean returnsFalse(Call call) {
    return call.name().equals("substr") && ScalarCalls.phpVersion(call) < 80000;
  }

  private static @Nullable Type cut(Call call, String text, long start, long count) {
    boolean bytewise = call.name().equals("substr");
    if (!bytewise && !Encodings.readsAsUnicode(text, ScalarCalls.argument(call, 3, Types.NULL))) {
      return null;
    }
    int size = bytewise ? PhpStrings.length(text) : text.codePointCount(0, text.length());
    if (start > size && returnsFalse(call)) {
      return Types.FALSE;
    }
    int from = (int) (start < 0 ? Math.max(0, size + start) : Math.min(start, size));
    int to = (int) (count < 0 ? Math.max(from, size + count) : from + Math.min(count, size - from));
    return ScalarCalls.text(
        call,
        bytewise
            ? PhpStrings.fromBytes(Arrays.copyOfRange(PhpStrings.toBytes(text), from, to))
            : text.substring(text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, to)));
  }
}
