package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

final class StringSplitResult extends NamedFunctions implements DynamicReturnTypeExtension {
  StringSplitResult() {
    super("str_split", "mb_str_split");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type string = ScalarCalls.argument(call, 0);
    Type length = ScalarCalls.argument(call, 1, Types.constantInt(1));
    Type encoding = ScalarCalls.argument(call, 2, Types.NULL);
    Trinary valid =
        Types.POSITIVE_INT
            .isSuperTypeOf(length.toInteger())
            .answer()
            .and(Encodings.isSupported(encoding));
    if (valid.no()) {
      return ScalarCalls.failure(call);
    }
    Long size = length.intValue();
    Type folded =
        size == null
            ? null
            : ScalarCalls.eachString(string, text -> split(call, text, size, encoding));
    if (folded != null) {
      return folded;
    }
    boolean filled = string.isNonEmptyString().yes();
    Type parts =
        Types.list(
            new RefinedString()
                .nonEmpty(filled || !keepsEmptyPart(call))
                .casedLike(string)
                .build());
    return Types.union(
        filled || keepsEmptyPart(call) ? Types.nonEmpty(parts) : parts,
        valid.yes() ? Types.NEVER : ScalarCalls.failure(call));
  }

  private static boolean keepsEmptyPart(Call call) {
    return call.name().equals("str_split") && ScalarCalls.phpVersion(call) < 80200;
  }

  private static @Nullable Type split(Call call, String text, long size, Type encoding) {
    boolean bytewise = call.name().equals("str_split");
    if (!bytewise && !Encodings.readsAsUnicode(text, encoding)) {
      return null;
    }
    byte[] bytes = PhpStrings.toBytes(text);
    int[] characters = text.codePoints().toArray();
    int total = bytewise ? bytes.length : characters.length;
    ShapeBuilder parts = ShapeBuilder.empty();
    for (int from = 0, count; from < total; from += count) {
      count = (int) Math.min(size, total - from);
      parts.set(
          null,
          ScalarCalls.text(
              call,
              bytewise
                  ? PhpStrings.fromBytes(Arrays.copyOfRange(bytes, from, from + count))
                  : new String(characters, from, count)));
    }
    return (total == 0 && keepsEmptyPart(call) ? parts.set(null, Types.constantString("")) : parts)
        .build();
  }
}
