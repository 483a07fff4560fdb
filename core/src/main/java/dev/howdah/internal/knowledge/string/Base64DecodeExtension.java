package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code base64_decode} fails only in strict mode. */
final class Base64DecodeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  Base64DecodeExtension() {
    super("base64_decode");
  }

  @Override
  public Type returnType(Call call) {
    Type strict = CallArguments.type(call, 1, Types.FALSE);
    if (strict.toBoolean().isFalse().yes()) {
      return Types.STRING;
    }
    Type result = Types.union(Types.STRING, Types.FALSE);
    return strict.isMixed() ? Types.benevolent(result) : result;
  }
}
