package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class PregFilterResult extends NamedFunctions implements DynamicReturnTypeExtension {
  PregFilterResult() {
    super("preg_filter");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type subject = ScalarCalls.argument(call, 2);
    return subject.isArray().yes() ? Types.array(Types.INT, Types.STRING) : null;
  }
}
