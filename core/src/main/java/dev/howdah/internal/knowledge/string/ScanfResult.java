package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class ScanfResult extends NamedFunctions implements DynamicReturnTypeExtension {
  private final java.util.regex.Pattern placeholder =
      java.util.regex.Pattern.compile(
          "%%|%(\\*?)([0-9]*)[lLh]?(\\[\\^?]?[^\\]]*]|[cdDieEfgnosuxX])");

  ScanfResult() {
    super("sscanf", "fscanf");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    String format = ScalarCalls.argument(call, 1).stringValue();
    if (format == null || call.argumentCount() != 2) {
      return null;
    }
    ShapeBuilder fields = ShapeBuilder.empty();
    for (java.util.regex.Matcher field = placeholder.matcher(format); field.find(); ) {
      if ("".equals(field.group(1))) {
        fields.set(null, Types.addNull(fieldType(field.group(3).charAt(0), field.group(2))));
      }
    }
    return Types.addNull(fields.build());
  }

  private static Type fieldType(char conversion, String width) {
    return switch (conversion) {
      case 'c', 's', '[' ->
          width.isEmpty()
              ? Types.STRING
              : width.equals("1") ? Types.NON_EMPTY_STRING : Types.NON_FALSY_STRING;
      case 'e', 'E', 'f', 'g' -> Types.FLOAT;
      default -> Types.INT;
    };
  }
}
