package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The settings that every PHP has. */
final class IniValueResult extends NamedFunctions implements DynamicReturnTypeExtension {
  IniValueResult() {
    super("ini_get");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return ScalarCalls.eachString(
        ScalarCalls.argument(call, 0),
        name ->
            switch (name) {
              case "date.timezone", "memory_limit", "max_memory_limit" -> Types.STRING;
              case "max_execution_time", "max_input_time", "default_socket_timeout", "precision" ->
                  Types.NUMERIC_STRING;
              default -> null;
            });
  }
}
