package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.support.Alphanumerics;
import org.jspecify.annotations.Nullable;

/** {@code str_increment} and {@code str_decrement}, worked out for constants. */
final class StringStepExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  StringStepExtension() {
    super("str_increment", "str_decrement");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    return string.isConstantScalarValue().yes()
        ? KnownStrings.map(string.toStringType(), text -> step(call, text))
        : null;
  }

  private static Type step(Call call, String text) {
    if (!Alphanumerics.matches(text)) {
      return Types.NEVER;
    }
    String next =
        call.name().equals("str_increment")
            ? Alphanumerics.successor(text)
            : Alphanumerics.predecessor(text);
    return next == null ? Types.NEVER : Results.text(call, next);
  }
}
