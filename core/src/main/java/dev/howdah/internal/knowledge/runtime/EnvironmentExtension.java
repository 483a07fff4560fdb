package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code getenv} gives all variables when it gets no name. */
final class EnvironmentExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  EnvironmentExtension() {
    super("getenv");
  }

  @Override
  public Type returnType(Call call) {
    Trinary all = CallArguments.type(call, 0, Types.NULL).isNull();
    return Results.either(
        all, Types.array(Types.STRING, Types.STRING), Types.union(Types.STRING, Types.FALSE));
  }
}
