package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class PadResult extends NamedFunctions implements DynamicReturnTypeExtension {
  PadResult() {
    super("str_pad", "mb_str_pad");
  }

  @Override
  public Type returnType(Call call) {
    Type string = ScalarCalls.argument(call, 0);
    Type padding = ScalarCalls.argument(call, 2, Types.constantString(" "));
    return new RefinedString()
        .filledLike(string)
        .nonEmpty(ScalarCalls.isAtLeast(ScalarCalls.argument(call, 1), 1))
        .literalLike(string, padding)
        .casedLike(string, padding)
        .build();
  }
}
