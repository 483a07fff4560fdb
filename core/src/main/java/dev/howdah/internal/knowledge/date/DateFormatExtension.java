package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** A formatted date is numeric, or one of a few texts, when its format says so. */
final class DateFormatExtension implements DynamicReturnTypeExtension {
  private static final String NUMERIC_FIELDS = "djNwzWmntLoYyBgGhHisuvIZU";
  private static final String TEXT_FIELDS = "DlSFMaAeOPpTcrXx";

  @Override
  public List<Callee> callees() {
    List<Callee> callees = new ArrayList<>(Callee.functions("date", "date_format"));
    callees.addAll(Callee.methods("DateTimeInterface", "format"));
    return callees;
  }

  @Override
  public Type returnType(Call call) {
    Type format = CallArguments.type(call, call.name().equals("date_format") ? 1 : 0);
    Type known = KnownStrings.map(format, text -> formatted(text, !call.name().equals("date")));
    return known != null ? known : new RefinedString().filledLike(format).build();
  }

  private static Type formatted(String format, boolean hasFractions) {
    return switch (format) {
      case "" -> Types.constantString("");
      case "d" -> numbers(1, 31, true);
      case "j" -> numbers(1, 31, false);
      case "N" -> numbers(1, 7, false);
      case "w" -> numbers(0, 6, false);
      case "m", "h" -> numbers(1, 12, true);
      case "n", "g" -> numbers(1, 12, false);
      case "t" -> numbers(28, 31, false);
      case "L", "I" -> numbers(0, 1, false);
      case "G" -> numbers(0, 23, false);
      case "H" -> numbers(0, 23, true);
      case "u", "v" ->
          hasFractions
              ? new RefinedString().numeric(true).nonFalsy(true).build()
              : Types.constantString(format.equals("u") ? "000000" : "000");
      default ->
          PhpStrings.isNumeric(sample(format)) ? Types.NUMERIC_STRING : Types.NON_FALSY_STRING;
    };
  }

  private static Type numbers(int from, int to, boolean padded) {
    List<Type> values = new ArrayList<>();
    for (int value = from; value <= to; value++) {
      values.add(Types.constantString((padded && value < 10 ? "0" : "") + value));
    }
    return Types.union(values);
  }

  /** The format with a digit for each numeric field and a letter for each other field. */
  private static String sample(String format) {
    StringBuilder sample = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      char c = format.charAt(i);
      if (c == '\\' && i + 1 < format.length()) {
        sample.append(format.charAt(++i));
      } else {
        sample.append(NUMERIC_FIELDS.indexOf(c) >= 0 ? '1' : TEXT_FIELDS.indexOf(c) >= 0 ? 'x' : c);
      }
    }
    return sample.toString();
  }
}
