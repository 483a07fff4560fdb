package dev.howdah.internal.knowledge.json;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** The JSON functions throw only when a flag tells them to. */
final class JsonThrowExtension extends NamedFunctions implements DynamicThrowTypeExtension {
  JsonThrowExtension() {
    super("json_encode", "json_decode");
  }

  @Override
  public Type throwType(Call call) {
    return Flags.has(call, call.name().equals("json_encode") ? 1 : 3, JsonExtensions.THROW_ON_ERROR)
            .no()
        ? Types.VOID
        : Results.object(call, "JsonException");
  }
}
