package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

final class NumberFormatResult extends NamedFunctions implements DynamicReturnTypeExtension {
  NumberFormatResult() {
    super("number_format");
  }

  @Override
  public Type returnType(Call call) {
    Type point = ScalarCalls.argument(call, 2, Types.NULL);
    boolean plainPoint =
        point.isNull().yes()
            || ScalarCalls.testStrings(point, text -> text.isEmpty() || text.equals(".")).yes();
    return plainPoint && "".equals(ScalarCalls.argument(call, 3).stringValue())
        ? Types.NUMERIC_STRING
        : Types.STRING;
  }
}
