package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class EnvironmentResult extends NamedFunctions implements DynamicReturnTypeExtension {
  EnvironmentResult() {
    super("getenv");
  }

  @Override
  public Type returnType(Call call) {
    Trinary all = ScalarCalls.argument(call, 0, Types.NULL).isNull();
    return Types.union(
        all.no() ? Types.NEVER : Types.array(Types.STRING, Types.STRING),
        all.yes() ? Types.NEVER : Types.union(Types.STRING, Types.FALSE));
  }
}
