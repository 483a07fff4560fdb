package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class SubstituteCharacterResult extends NamedFunctions implements DynamicReturnTypeExtension {
  SubstituteCharacterResult() {
    super("mb_substitute_character");
  }

  @Override
  public Type returnType(Call call) {
    boolean modern = ScalarCalls.phpVersion(call) >= 80000;
    Type settings =
        Types.union(
            Types.constantString("none"),
            Types.constantString("long"),
            Types.constantString("entity"),
            Types.intRange(modern ? 0 : 1, 0xD7FF),
            Types.intRange(0xE000, 0x10FFFF));
    if (call.argumentCount() == 0) {
      return settings;
    }
    Type given = ScalarCalls.argument(call, 0);
    String text = given.stringValue();
    if (text != null) {
      given =
          !modern && PhpStrings.isNumeric(text)
              ? given.toInteger()
              : Types.constantString(Ascii.toLower(text));
    }
    Trinary valid = (modern ? Types.addNull(settings) : settings).isSuperTypeOf(given).answer();
    return valid.no() ? ScalarCalls.failure(call) : Types.bool(valid);
  }
}
