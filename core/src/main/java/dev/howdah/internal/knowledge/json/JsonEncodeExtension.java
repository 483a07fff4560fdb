package dev.howdah.internal.knowledge.json;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code json_encode} does not give false when it is told to throw. */
final class JsonEncodeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  JsonEncodeExtension() {
    super("json_encode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return Flags.has(call, 1, JsonExtensions.THROW_ON_ERROR).yes() ? Types.NON_EMPTY_STRING : null;
  }
}
