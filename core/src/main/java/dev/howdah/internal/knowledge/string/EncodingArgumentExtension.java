package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The mbstring functions that fail only on an unknown encoding. */
final class EncodingArgumentExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  EncodingArgumentExtension() {
    super(
        "mb_http_output",
        "mb_regex_encoding",
        "mb_internal_encoding",
        "mb_encoding_aliases",
        "mb_chr",
        "mb_ord");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return switch (call.name()) {
      case "mb_chr", "mb_ord" -> ofQuery(call, CallArguments.type(call, 1, Types.NULL));
      case "mb_encoding_aliases" -> ofQuery(call, CallArguments.type(call, 0, Types.NULL));
      default -> ofSetting(call, CallArguments.type(call, 0, Types.NULL));
    };
  }

  private static @Nullable Type ofQuery(Call call, Type encoding) {
    Trinary supported = Encodings.isSupported(encoding);
    if (supported.maybe()) {
      return null;
    }
    return supported.yes()
        ? Types.remove(Results.declared(call), Types.FALSE)
        : Results.failure(call);
  }

  /** Such a function reads its setting without an argument, and changes it with one. */
  private static @Nullable Type ofSetting(Call call, Type encoding) {
    if (encoding.isNull().yes()) {
      return Types.intersect(Results.declared(call), Types.STRING);
    }
    // "pass" turns conversion off, where that makes sense.
    Trinary supported =
        "pass".equals(encoding.stringValue()) ? Trinary.MAYBE : Encodings.isSupported(encoding);
    if (supported.maybe()) {
      return encoding.isString().yes() ? Types.BOOL : null;
    }
    return supported.yes() ? Types.TRUE : Results.failure(call);
  }
}
