package dev.howdah.internal.knowledge.json;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class JsonEncodeResult extends NamedFunctions implements DynamicReturnTypeExtension {
  JsonEncodeResult() {
    super("json_encode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return ScalarCalls.hasFlag(call, 1, JsonExtensions.THROW_ON_ERROR).yes()
        ? Types.NON_EMPTY_STRING
        : null;
  }
}
