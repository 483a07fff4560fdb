package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The settings that every PHP has. */
final class IniValueExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  IniValueExtension() {
    super("ini_get");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return KnownStrings.map(
        CallArguments.type(call, 0),
        name ->
            switch (name) {
              case "date.timezone", "memory_limit", "max_memory_limit" -> Types.STRING;
              case "max_execution_time", "max_input_time", "default_socket_timeout", "precision" ->
                  Types.NUMERIC_STRING;
              default -> null;
            });
  }
}
