package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class TimestampResult extends NamedFunctions implements DynamicReturnTypeExtension {
  TimestampResult() {
    super("strtotime");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() == 0) {
      return null;
    }
    Type text = ScalarCalls.argument(call, 0);
    Trinary valid = "".equals(text.stringValue()) ? Trinary.NO : DateText.isValid(text);
    if (valid.maybe()) {
      return text.isMixed() ? Types.benevolent(ScalarCalls.declaredResult(call)) : null;
    }
    return valid.no()
        ? Types.FALSE
        : call.argumentCount() == 1 && ScalarCalls.testStrings(text, DateText::isAfterEpoch).yes()
            ? Types.POSITIVE_INT
            : Types.INT;
  }
}
