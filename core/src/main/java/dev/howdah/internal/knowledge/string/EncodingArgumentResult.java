package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The mbstring functions that fail only on an unknown encoding. */
final class EncodingArgumentResult extends NamedFunctions implements DynamicReturnTypeExtension {
  EncodingArgumentResult() {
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
    boolean converts = call.name().equals("mb_chr") || call.name().equals("mb_ord");
    boolean setting = !converts && !call.name().equals("mb_encoding_aliases");
    Type encoding = ScalarCalls.argument(call, converts ? 1 : 0, Types.NULL);
    if (setting && encoding.isNull().yes()) {
      return Types.intersect(ScalarCalls.declaredResult(call), Types.STRING);
    }
    Trinary supported =
        "pass".equals(encoding.stringValue()) ? Trinary.MAYBE : Encodings.isSupported(encoding);
    if (supported.maybe()) {
      return setting && encoding.isString().yes() ? Types.BOOL : null;
    }
    return supported.no()
        ? ScalarCalls.failure(call)
        : setting ? Types.TRUE : Types.remove(ScalarCalls.declaredResult(call), Types.FALSE);
  }
}
