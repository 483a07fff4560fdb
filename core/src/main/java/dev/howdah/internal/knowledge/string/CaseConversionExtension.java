package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that change the case of letters, and keep what else is known of a string. */
final class CaseConversionExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final String WORD_SEPARATORS = " \t\r\n\f\013";

  private enum Conversion {
    UPPER,
    LOWER,
    TITLE,
    UPPER_FIRST,
    LOWER_FIRST,
    WORDS,
    OTHER
  }

  CaseConversionExtension() {
    super(
        "strtolower",
        "strtoupper",
        "lcfirst",
        "ucfirst",
        "ucwords",
        "mb_strtolower",
        "mb_strtoupper",
        "mb_lcfirst",
        "mb_ucfirst",
        "mb_convert_case",
        "mb_convert_kana");
  }

  @Override
  public Type returnType(Call call) {
    Type string = CallArguments.asString(call, 0);
    Set<Conversion> conversions = conversions(call);
    List<Type> folded = new ArrayList<>();
    for (Conversion conversion : conversions) {
      Type result = KnownStrings.map(string, text -> convert(call, conversion, text));
      if (result == null) {
        return refined(string, conversions.size() == 1 ? conversion : Conversion.OTHER);
      }
      folded.add(result);
    }
    return Types.union(folded);
  }

  private static Type refined(Type string, Conversion conversion) {
    return new RefinedString()
        .nonEmpty(string.isNonEmptyString().yes() && !string.isNumericString().yes())
        .nonFalsy(string.isNonFalsyString().yes())
        .numeric(string.isNumericString().yes())
        .lowercase(
            conversion == Conversion.LOWER
                || (conversion == Conversion.LOWER_FIRST && string.isLowercaseString().yes()))
        .uppercase(
            conversion == Conversion.UPPER
                || (conversion == Conversion.UPPER_FIRST && string.isUppercaseString().yes()))
        .build();
  }

  private static Set<Conversion> conversions(Call call) {
    return switch (call.name()) {
      case "strtolower", "mb_strtolower" -> EnumSet.of(Conversion.LOWER);
      case "strtoupper", "mb_strtoupper" -> EnumSet.of(Conversion.UPPER);
      case "lcfirst", "mb_lcfirst" -> EnumSet.of(Conversion.LOWER_FIRST);
      case "ucfirst", "mb_ucfirst" -> EnumSet.of(Conversion.UPPER_FIRST);
      case "ucwords" -> EnumSet.of(Conversion.WORDS);
      case "mb_convert_case" -> modes(CallArguments.type(call, 1));
      default -> EnumSet.of(Conversion.OTHER);
    };
  }

  /**
   * The {@code MB_CASE_*} constants count upper, lower, title and fold, then their simple forms.
   */
  private static Set<Conversion> modes(Type mode) {
    Set<Conversion> modes = EnumSet.noneOf(Conversion.class);
    for (Type value :
        Types.intRange(0, 7).isSuperTypeOf(mode).yes() ? mode.getFiniteTypes() : List.<Type>of()) {
      long kind = value.intMin() % 4;
      modes.add(kind == 0 ? Conversion.UPPER : kind == 2 ? Conversion.TITLE : Conversion.LOWER);
    }
    return modes.isEmpty() ? EnumSet.of(Conversion.OTHER) : modes;
  }

  private static @Nullable Type convert(Call call, Conversion conversion, String text) {
    boolean unicode = call.name().startsWith("mb_");
    if (unicode
        && !Encodings.readsAsUnicode(
            text,
            CallArguments.type(call, call.name().equals("mb_convert_case") ? 2 : 1, Types.NULL))) {
      return null;
    }
    int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
    String converted =
        switch (conversion) {
          case UPPER -> upper(text, unicode);
          case LOWER -> lower(text, unicode);
          case UPPER_FIRST -> upper(text.substring(0, first), unicode) + text.substring(first);
          case LOWER_FIRST -> lower(text.substring(0, first), unicode) + text.substring(first);
          case TITLE -> title(text);
          case WORDS ->
              words(
                  text,
                  CallArguments.type(call, 1, Types.constantString(WORD_SEPARATORS)).stringValue());
          case OTHER -> null;
        };
    return converted == null ? null : Results.text(call, converted);
  }

  private static String upper(String text, boolean unicode) {
    return unicode ? text.toUpperCase(Locale.ROOT) : PhpStrings.toUpperCase(text);
  }

  private static String lower(String text, boolean unicode) {
    return unicode ? text.toLowerCase(Locale.ROOT) : PhpStrings.toLowerCase(text);
  }

  private static String title(String text) {
    StringBuilder out = new StringBuilder();
    boolean inWord = false;
    for (int c : text.codePoints().toArray()) {
      out.appendCodePoint(inWord ? Character.toLowerCase(c) : Character.toTitleCase(c));
      inWord =
          "'.:^`".indexOf(c) >= 0 ? inWord : Character.isLowerCase(c) || Character.isUpperCase(c);
    }
    return out.toString();
  }

  private static @Nullable String words(String text, @Nullable String separators) {
    if (separators == null || separators.contains("..")) {
      return null;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= 'a' && chars[i] <= 'z' && (i == 0 || separators.indexOf(chars[i - 1]) >= 0)) {
        chars[i] = Character.toUpperCase(chars[i]);
      }
    }
    return new String(chars);
  }
}
