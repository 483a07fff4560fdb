package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class DateCreationResult extends NamedFunctions implements DynamicReturnTypeExtension {
  DateCreationResult() {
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
      return Types.benevolent(ScalarCalls.declaredResult(call));
    }
    Type first = ScalarCalls.argument(call, 0, Types.constantString("now"));
    Type valid =
        !call.name().endsWith("_format")
            ? Types.bool(DateText.isValid(first))
            : ScalarCalls.eachString(
                first,
                format ->
                    ScalarCalls.eachString(
                        ScalarCalls.argument(call, 1),
                        text -> Types.bool(DateLayout.fits(format, text))));
    if (valid == null || valid.isTrue().maybe()) {
      return null;
    }
    return valid.isTrue().yes()
        ? Types.remove(ScalarCalls.declaredResult(call), Types.FALSE)
        : Types.FALSE;
  }
}
