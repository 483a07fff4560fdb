package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code sprintf}, worked out for constants and otherwise refined by its format. */
final class SprintfExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final Type BLANK = Types.constantString("");

  /** Compiled on first use. The groups are the value's number and the conversion. */
  private static final class Placeholder {
    static final Pattern PATTERN =
        Pattern.compile("%(?:([0-9]{1,6})\\$)?[0-9]*\\.?[0-9]*([sbdeEfFgGhHouxX])");
  }

  SprintfExtension() {
    super("sprintf", "vsprintf");
  }

  /** The values to format; {@code listed} is false when one type stands for any number of them. */
  private record Values(List<Type> types, boolean listed) {
    @Nullable Type at(int index) {
      return !listed ? types.get(0) : index < types.size() ? types.get(index) : null;
    }

    boolean all(Function<Type, Trinary> question) {
      for (Type type : types) {
        if (!question.apply(type.toStringType()).yes()) {
          return false;
        }
      }
      return true;
    }
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type format = CallArguments.type(call, 0);
    boolean packed = call.name().equals("vsprintf");
    Values values = packed ? unpack(CallArguments.type(call, 1)) : arguments(call);
    Type folded = packed || !values.listed() ? null : fold(call, format, values.types());
    if (folded != null) {
      return folded;
    }
    boolean lowercase = format.isLowercaseString().yes() && values.all(Type::isLowercaseString);
    Type lone = KnownStrings.map(format, text -> lone(call, text, values, lowercase));
    return lone != null ? lone : refined(call, format, values, lowercase);
  }

  /** Formatting blanks leaves the text that the result holds whatever the values are. */
  private static Type refined(Call call, Type format, Values values, boolean lowercase) {
    List<Type> blanks = Collections.nCopies(values.listed() ? values.types().size() : 0, BLANK);
    Type fixedText =
        values.listed() ? KnownStrings.map(format, text -> formatted(call, text, blanks)) : null;
    if (fixedText == null && values.listed() && !format.getConstantStrings().isEmpty()) {
      return Types.STRING;
    }
    return new RefinedString()
        .lowercase(lowercase)
        .filledLike(fixedText == null ? Types.STRING : fixedText)
        .nonEmpty(
            format.isNonEmptyString().yes()
                && !values.types().isEmpty()
                && values.all(Type::isNonEmptyString))
        .build();
  }

  private static Values arguments(Call call) {
    if (call.hasUnpackedArgument()) {
      return new Values(List.of(Types.MIXED), false);
    }
    List<Type> types = new ArrayList<>();
    for (int i = 1; i < call.argumentCount(); i++) {
      types.add(CallArguments.type(call, i));
    }
    return new Values(types, true);
  }

  private static Values unpack(Type array) {
    List<ArrayShape> shapes = array.getConstantArrays();
    if (shapes.size() != 1 || array.getArraySize().intValue() == null) {
      return new Values(List.of(array.getIterableValueType()), false);
    }
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < shapes.get(0).size(); i++) {
      types.add(shapes.get(0).value(i));
    }
    return new Values(types, true);
  }

  private static List<Type> constants(Type type) {
    return type.isInteger().yes() ? type.getFiniteTypes() : type.getConstantScalarTypes();
  }

  private static @Nullable Type fold(Call call, Type format, List<Type> values) {
    List<List<Type>> combinations = List.of(List.of());
    for (Type value : values) {
      List<Type> choices = constants(value);
      if (choices.isEmpty()
          || (long) choices.size() * combinations.size() * format.unionMembers().size()
              > KnownStrings.FOLD_LIMIT) {
        return null;
      }
      List<List<Type>> longer = new ArrayList<>();
      for (List<Type> combination : combinations) {
        for (Type choice : choices) {
          List<Type> extended = new ArrayList<>(combination);
          extended.add(choice);
          longer.add(extended);
        }
      }
      combinations = longer;
    }
    return formatAll(call, format, combinations);
  }

  private static @Nullable Type formatAll(Call call, Type format, List<List<Type>> combinations) {
    List<Type> results = new ArrayList<>();
    for (List<Type> combination : combinations) {
      Type result = KnownStrings.map(format, text -> formatted(call, text, combination));
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    return Types.union(results);
  }

  private static @Nullable Type formatted(Call call, String format, List<Type> values) {
    String text = FormatString.apply(format, values);
    return text == null ? null : Results.text(call, text);
  }

  /** The result of a format that is one placeholder and nothing else. */
  private static @Nullable Type lone(Call call, String format, Values values, boolean lowercase) {
    Matcher placeholder = format.startsWith("%") ? Placeholder.PATTERN.matcher(format) : null;
    if (placeholder == null || !placeholder.matches()) {
      return null;
    }
    int number = placeholder.group(1) == null ? 1 : Integer.parseInt(placeholder.group(1));
    Type value = number == 0 ? null : values.at(number - 1);
    if (value == null) {
      return Types.STRING;
    }
    if (!placeholder.group(2).equals("s")) {
      return new RefinedString().numeric(true).lowercase(lowercase).build();
    }
    List<List<Type>> combinations = new ArrayList<>();
    for (Type choice : constants(value)) {
      combinations.add(Collections.nCopies(number, choice));
    }
    if (!combinations.isEmpty()) {
      return formatAll(call, Types.constantString(format), combinations);
    }
    return value.isString().or(value.isInteger()).yes() && format.indexOf('.') < 0
        ? value.toStringType()
        : null;
  }
}
