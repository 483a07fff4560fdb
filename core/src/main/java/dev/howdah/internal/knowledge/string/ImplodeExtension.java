package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code implode}, worked out for shapes of constants. */
final class ImplodeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ImplodeExtension() {
    super("implode", "join");
  }

  @Override
  public Type returnType(Call call) {
    Type first = CallArguments.type(call, 0);
    boolean arrayFirst = first.isArray().yes();
    Type array = arrayFirst ? first : CallArguments.type(call, 1);
    Type separator = arrayFirst ? CallArguments.type(call, 1, Types.constantString("")) : first;
    Type folded = KnownStrings.map(separator, glue -> fold(call, array.getConstantArrays(), glue));
    if (folded != null) {
      return folded;
    }
    Type item = array.getIterableValueType();
    Type text = item.toStringType();
    RefinedString result =
        new RefinedString().literalLike(item, separator).casedLike(text, separator);
    // PHPStan counts on the separator even where there may be only one item.
    return (array.isIterableAtLeastOnce().yes()
            ? result.filledLike(text).filledLike(separator)
            : result)
        .build();
  }

  private static @Nullable Type fold(Call call, List<ArrayShape> shapes, String glue) {
    List<Type> results = new ArrayList<>();
    for (ArrayShape shape : shapes) {
      // Each text carries a leading separator, which tells no items from one empty item.
      List<String> texts = List.of("");
      for (int i = 0; i < shape.size(); i++) {
        List<String> items =
            shape.value(i).getConstantScalarTypes().isEmpty()
                ? List.of()
                : shape.value(i).toStringType().getConstantStrings();
        texts = extend(texts, glue, items, shape.isOptional(i));
        if (items.isEmpty() || texts.size() > KnownStrings.FOLD_LIMIT) {
          return null;
        }
      }
      for (String text : texts) {
        results.add(Results.text(call, text.isEmpty() ? text : text.substring(glue.length())));
      }
    }
    return results.isEmpty() ? null : Types.union(results);
  }

  private static List<String> extend(
      List<String> texts, String glue, List<String> items, boolean optional) {
    List<String> longer = new ArrayList<>(optional ? texts : List.of());
    for (String text : texts) {
      for (String item : items) {
        longer.add(text + glue + item);
      }
    }
    return longer;
  }
}
