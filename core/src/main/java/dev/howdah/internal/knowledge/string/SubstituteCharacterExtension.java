package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code mb_substitute_character} reads its setting, or tells whether a new one is valid. */
final class SubstituteCharacterExtension extends NamedFunctions
    implements DynamicReturnTypeExtension {
  SubstituteCharacterExtension() {
    super("mb_substitute_character");
  }

  @Override
  public Type returnType(Call call) {
    boolean modern = TargetVersion.isPhp8(call);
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
    Type given = CallArguments.type(call, 0);
    String text = given.stringValue();
    if (text != null) {
      given =
          !modern && PhpStrings.isNumeric(text)
              ? given.toInteger()
              : Types.constantString(Ascii.toLower(text));
    }
    Trinary valid = (modern ? Types.addNull(settings) : settings).isSuperTypeOf(given).answer();
    return valid.no() ? Results.failure(call) : Types.bool(valid);
  }
}
