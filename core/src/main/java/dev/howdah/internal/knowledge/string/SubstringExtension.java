package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code substr}, worked out for constants and non-empty where it must take something. */
final class SubstringExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  SubstringExtension() {
    super("substr", "mb_substr");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() < 2) {
      return null;
    }
    Type string = CallArguments.type(call, 0);
    Type offset = CallArguments.type(call, 1);
    Type length = CallArguments.type(call, 2, Types.NULL);
    Long start = offset.intValue();
    Long count = length.isNull().yes() ? Long.valueOf(Long.MAX_VALUE) : length.intValue();
    Type folded =
        start == null || count == null
            ? null
            : KnownStrings.map(string, text -> cut(call, text, start, count));
    return folded != null ? folded : refined(call, string, offset, length);
  }

  private static Type refined(Call call, Type string, Type offset, Type length) {
    boolean takesSome = Bounds.isAtLeast(length, 1);
    boolean filled =
        string.isNonEmptyString().yes()
            && (Bounds.isNegative(offset)
                ? takesSome || length.isNull().yes()
                : offset.equals(Types.constantInt(0)) && takesSome);
    Type result =
        new RefinedString()
            .casedLike(string)
            .nonEmpty(filled)
            .nonFalsy(
                filled
                    && string.isNonFalsyString().yes()
                    && Types.constantInt(1).isSuperTypeOf(length).no()
                    && !offset.equals(Types.constantInt(-1)))
            .build();
    return filled || !returnsFalse(call)
        ? result
        : Types.benevolent(Types.union(result, Types.FALSE));
  }

  private static boolean returnsFalse(Call call) {
    return call.name().equals("substr") && !TargetVersion.isPhp8(call);
  }

  private static @Nullable Type cut(Call call, String text, long start, long count) {
    boolean bytewise = call.name().equals("substr");
    if (!bytewise && !Encodings.readsAsUnicode(text, CallArguments.type(call, 3, Types.NULL))) {
      return null;
    }
    int size = bytewise ? PhpStrings.length(text) : text.codePointCount(0, text.length());
    if (start > size && returnsFalse(call)) {
      return Types.FALSE;
    }
    int from = (int) (start < 0 ? Math.max(0, size + start) : Math.min(start, size));
    int to = (int) (count < 0 ? Math.max(from, size + count) : from + Math.min(count, size - from));
    return Results.text(
        call,
        bytewise
            ? PhpStrings.fromBytes(Arrays.copyOfRange(PhpStrings.toBytes(text), from, to))
            : text.substring(text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, to)));
  }
}
