package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The functions that do what a cast does. */
final class ScalarConversionExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ScalarConversionExtension() {
    super("strval", "intval", "boolval", "floatval", "doubleval");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() == 0) {
      return Types.NULL;
    }
    Type value = CallArguments.type(call, 0);
    Type converted =
        switch (call.name()) {
          case "strval" -> value.toStringType();
          case "boolval" -> value.toBoolean();
          case "intval" ->
              call.argumentCount() > 1 && !value.isString().no() ? Types.INT : value.toInteger();
          default -> value.toFloat();
        };
    return converted.isError() && !call.name().equals("strval") ? null : converted;
  }
}
