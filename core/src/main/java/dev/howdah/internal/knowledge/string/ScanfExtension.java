package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code sscanf} without variables gives an item for each placeholder. */
final class ScanfExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  /** Compiled on first use. The groups are the mark that skips a field, its width and its kind. */
  private static final class Placeholder {
    static final Pattern PATTERN =
        Pattern.compile("%%|%(\\*?)([0-9]*)[lLh]?(\\[\\^?]?[^\\]]*]|[cdDieEfgnosuxX])");
  }

  ScanfExtension() {
    super("sscanf", "fscanf");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    String format = CallArguments.type(call, 1).stringValue();
    // Numbered placeholders fill the items in an order of their own.
    if (format == null || format.contains("$") || call.argumentCount() != 2) {
      return null;
    }
    ShapeBuilder fields = ShapeBuilder.empty();
    for (Matcher field = Placeholder.PATTERN.matcher(format); field.find(); ) {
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
