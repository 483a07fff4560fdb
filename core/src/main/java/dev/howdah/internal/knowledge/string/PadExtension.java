package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code str_pad} keeps what its string and its padding have in common. */
final class PadExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  PadExtension() {
    super("str_pad", "mb_str_pad");
  }

  @Override
  public Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    Type padding = CallArguments.type(call, 2, Types.constantString(" "));
    return new RefinedString()
        .filledLike(string)
        .nonEmpty(Bounds.isAtLeast(CallArguments.type(call, 1), 1))
        .literalLike(string, padding)
        .casedLike(string, padding)
        .build();
  }
}
