package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** A formatted interval is at least what its format makes of an empty one. */
final class IntervalFormatExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("DateInterval", "format");
  }

  @Override
  public Type returnType(Call call) {
    Type format = CallArguments.type(call, 0);
    Type known =
        KnownStrings.map(
            format,
            text -> {
              Type sample = Types.constantString(sample(text));
              return new RefinedString()
                  .filledLike(sample)
                  .casedLike(sample)
                  .numeric(sample.isNumericString().yes())
                  .build();
            });
    return known != null
        ? known
        : new RefinedString().nonEmpty(format.isNonEmptyString().yes()).build();
  }

  /** The format applied to an empty interval, which gives the shortest text. */
  private static String sample(String format) {
    StringBuilder sample = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      char c = format.charAt(i);
      sample.append(
          c == '%' && i + 1 < format.length() ? field(format.charAt(++i)) : String.valueOf(c));
    }
    return sample.toString();
  }

  private static String field(char letter) {
    return switch (letter) {
      case 'Y', 'M', 'D', 'H', 'I', 'S', 'F' -> "00";
      case 'y', 'm', 'd', 'h', 'i', 's', 'f' -> "0";
      case 'a' -> "(unknown)";
      case 'R' -> "+";
      case 'r' -> "";
      default -> "%" + letter;
    };
  }
}
