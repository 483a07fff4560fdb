package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code str_split}, worked out for constants. */
final class StringSplitExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  StringSplitExtension() {
    super("str_split", "mb_str_split");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    Type length = CallArguments.type(call, 1, Types.constantInt(1));
    Type encoding = CallArguments.type(call, 2, Types.NULL);
    Trinary valid =
        Types.POSITIVE_INT
            .isSuperTypeOf(length.toInteger())
            .answer()
            .and(Encodings.isSupported(encoding));
    if (valid.no()) {
      return Results.failure(call);
    }
    Long size = length.intValue();
    Type folded =
        size == null ? null : KnownStrings.map(string, text -> split(call, text, size, encoding));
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
        valid.yes() ? Types.NEVER : Results.failure(call));
  }

  private static boolean keepsEmptyPart(Call call) {
    return call.name().equals("str_split") && TargetVersion.of(call) < 80200;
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
          Results.text(
              call,
              bytewise
                  ? PhpStrings.fromBytes(Arrays.copyOfRange(bytes, from, from + count))
                  : new String(characters, from, count)));
    }
    return (total == 0 && keepsEmptyPart(call) ? parts.set(null, Types.constantString("")) : parts)
        .build();
  }
}
