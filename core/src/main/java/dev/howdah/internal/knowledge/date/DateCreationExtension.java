package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code date_create} and its kin fail only for text that they cannot read. */
final class DateCreationExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  DateCreationExtension() {
    super(
        "date_create",
        "date_create_immutable",
        "date_create_from_format",
        "date_create_immutable_from_format");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() == 0) {
      // This cannot fail, but PHPStan accepts a test for false.
      return Types.benevolent(Results.declared(call));
    }
    Type first = CallArguments.type(call, 0, Types.constantString("now"));
    Type valid =
        !call.name().endsWith("_format")
            ? Types.bool(DateText.isValid(first))
            : KnownStrings.map(
                first,
                format ->
                    KnownStrings.map(
                        CallArguments.type(call, 1),
                        text -> Types.bool(DateLayout.fits(format, text))));
    if (valid == null || valid.isTrue().maybe()) {
      return null;
    }
    return valid.isTrue().yes() ? Types.remove(Results.declared(call), Types.FALSE) : Types.FALSE;
  }
}
