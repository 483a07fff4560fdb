package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.NamedFunctions;
import dev.howdah.internal.knowledge.ScalarCalls;
import dev.howdah.php.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Opening a handle fails only on a URL that libcurl refuses to store. */
final class CurlHandleResult extends NamedFunctions implements DynamicReturnTypeExtension {
  CurlHandleResult() {
    super("curl_init");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type url = Types.removeNull(ScalarCalls.argument(call, 0, Types.NULL));
    boolean safe =
        url.isNever()
            || ScalarCalls.testStrings(
                    url, text -> text.indexOf(0) < 0 && !Ascii.toLower(text).startsWith("file:"))
                .yes();
    return safe ? Types.remove(ScalarCalls.declaredResult(call), Types.FALSE) : null;
  }
}
