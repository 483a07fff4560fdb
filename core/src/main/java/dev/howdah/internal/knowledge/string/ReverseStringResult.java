package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;

final class ReverseStringResult extends NamedFunctions implements DynamicReturnTypeExtension {
  ReverseStringResult() {
    super("strrev");
  }

  @Override
  public Type returnType(Call call) {
    Type string = ScalarCalls.argument(call, 0);
    Type folded = ScalarCalls.eachString(string, text -> ScalarCalls.text(call, reverse(text)));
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
