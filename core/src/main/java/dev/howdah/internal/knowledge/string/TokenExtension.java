package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code strtok} is taken to find a first token in any string that is not empty. */
final class TokenExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  TokenExtension() {
    super("strtok");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Trinary empty = Types.constantString("").isSuperTypeOf(CallArguments.type(call, 0)).answer();
    return call.argumentCount() != 2 || empty.maybe()
        ? null
        : empty.yes() ? Types.FALSE : Types.NON_EMPTY_STRING;
  }
}
