package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;

/** {@code strrev}, which reverses bytes. */
final class ReverseStringExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ReverseStringExtension() {
    super("strrev");
  }

  @Override
  public Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    Type folded = KnownStrings.map(string, text -> Results.text(call, reverse(text)));
    return folded != null
        ? folded
        : new RefinedString().filledLike(string).casedLike(string).build();
  }

  private static String reverse(String text) {
    byte[] bytes = PhpStrings.toBytes(text);
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return PhpStrings.fromBytes(reversed);
  }
}
