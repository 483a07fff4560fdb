package dev.howdah.internal.knowledge.json;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class JsonThrows extends NamedFunctions implements DynamicThrowTypeExtension {
  JsonThrows() {
    super("json_encode", "json_decode");
  }

  @Override
  public Type throwType(Call call) {
    return ScalarCalls.hasFlag(
                call, call.name().equals("json_encode") ? 1 : 3, JsonExtensions.THROW_ON_ERROR)
            .no()
        ? Types.VOID
        : call.scope().getReflectionProvider().objectType("JsonException");
  }
}
