package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.support.Alphanumerics;
import org.jspecify.annotations.Nullable;

final class StringStepResult extends NamedFunctions implements DynamicReturnTypeExtension {
  StringStepResult() {
    super("str_increment", "str_decrement");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type string = ScalarCalls.argument(call, 0);
    return !string.isConstantScalarValue().yes()
        ? null
        : ScalarCalls.eachString(
            string.toStringType(),
            text -> {
              String next =
                  !Alphanumerics.matches(text)
                      ? null
                      : call.name().equals("str_increment")
                          ? Alphanumerics.successor(text)
                          : Alphanumerics.predecessor(text);
              return next == null ? Types.NEVER : ScalarCalls.text(call, next);
            });
  }
}
