package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class Base64DecodeResult extends NamedFunctions implements DynamicReturnTypeExtension {
  Base64DecodeResult() {
    super("base64_decode");
  }

  @Override
  public Type returnType(Call call) {
    Type strict = ScalarCalls.argument(call, 1, Types.FALSE);
    if (strict.toBoolean().isFalse().yes()) {
      return Types.STRING;
    }
    Type result = Types.union(Types.STRING, Types.FALSE);
    return strict.isMixed() ? Types.benevolent(result) : result;
  }
}
