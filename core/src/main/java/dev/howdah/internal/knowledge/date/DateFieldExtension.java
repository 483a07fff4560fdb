package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code idate} gives a number in the range of its field. */
final class DateFieldExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  DateFieldExtension() {
    super("idate");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return KnownStrings.map(
        CallArguments.type(call, 0),
        field ->
            switch (field) {
              case "B" -> Types.intRange(0, 999);
              case "d" -> Types.intRange(1, 31);
              case "h", "m" -> Types.intRange(1, 12);
              case "H" -> Types.intRange(0, 23);
              case "i", "s" -> Types.intRange(0, 59);
              case "I", "L" -> Types.intRange(0, 1);
              case "N" -> Types.intRange(1, 7);
              case "t" -> Types.intRange(28, 31);
              case "w" -> Types.intRange(0, 6);
              case "W" -> Types.intRange(1, 53);
              case "y" -> Types.intRange(0, 99);
              case "z" -> Types.intRange(0, 365);
              case "o", "U", "Y", "Z" -> Types.INT;
              default -> null;
            });
  }
}
