package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code number_format} gives a numeric string when it uses no special separators. */
final class NumberFormatExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  NumberFormatExtension() {
    super("number_format");
  }

  @Override
  public Type returnType(Call call) {
    Type point = CallArguments.type(call, 2, Types.NULL);
    boolean plainPoint =
        point.isNull().yes()
            || KnownStrings.test(point, text -> text.isEmpty() || text.equals(".")).yes();
    return plainPoint && "".equals(CallArguments.type(call, 3).stringValue())
        ? Types.NUMERIC_STRING
        : Types.STRING;
  }
}
