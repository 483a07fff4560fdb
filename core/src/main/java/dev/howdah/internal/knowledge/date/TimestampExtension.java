package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code strtotime} fails only for text that it cannot read. */
final class TimestampExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  TimestampExtension() {
    super("strtotime");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() == 0) {
      return null;
    }
    Type text = CallArguments.type(call, 0);
    Trinary valid = "".equals(text.stringValue()) ? Trinary.NO : DateText.isValid(text);
    if (valid.maybe()) {
      return text.isMixed() ? Types.benevolent(Results.declared(call)) : null;
    }
    return valid.no()
        ? Types.FALSE
        : call.argumentCount() == 1 && KnownStrings.test(text, DateText::isAfterEpoch).yes()
            ? Types.POSITIVE_INT
            : Types.INT;
  }
}
