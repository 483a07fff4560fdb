package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code preg_filter} drops the items that do not match, so an array is no list afterwards. */
final class PregFilterExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  PregFilterExtension() {
    super("preg_filter");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type subject = CallArguments.type(call, 2);
    return subject.isArray().yes() ? Types.array(Types.INT, Types.STRING) : null;
  }
}
