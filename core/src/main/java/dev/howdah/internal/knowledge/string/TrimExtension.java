package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code trim} and its kin, worked out only when the characters are given, as in PHPStan. */
final class TrimExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ComparisonAwareExtension {
  TrimExtension() {
    super("trim", "ltrim", "rtrim", "chop", "mb_trim", "mb_ltrim", "mb_rtrim");
  }

  @Override
  public Type returnType(Call call) {
    Type string = CallArguments.type(call, 0);
    Type known =
        KnownStrings.map(
            CallArguments.type(call, 1), characters -> trimmed(call, string, characters));
    return known != null ? known : new RefinedString().casedLike(string).build();
  }

  private static @Nullable Type trimmed(Call call, Type string, String characters) {
    if (characters.contains("..") || !Encodings.isAscii(characters)) {
      return null;
    }
    if (!string.getConstantStrings().isEmpty()) {
      return KnownStrings.map(
          string, text -> Results.text(call, trim(call.name(), text, characters)));
    }
    if (characters.equals("\\") && string.isClassString().yes()) {
      return Types.CLASS_STRING;
    }
    return string.isNumericString().yes() && characters.chars().noneMatch(Character::isDigit)
        ? new RefinedString().numeric(true).casedLike(string).build()
        : null;
  }

  private static String trim(String function, String text, String characters) {
    int from = 0;
    int to = text.length();
    boolean keepsStart = function.endsWith("rtrim") || function.equals("chop");
    while (!keepsStart && from < to && characters.indexOf(text.charAt(from)) >= 0) {
      from++;
    }
    while (!function.endsWith("ltrim")
        && from < to
        && characters.indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    return text.substring(from, to);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    return comparison.resultType().isNonEmptyString().yes()
        ? StringArguments.narrow(call, 0, Types.NON_EMPTY_STRING)
        : SpecifiedTypes.NONE;
  }
}
