package dev.howdah.types.internal;

import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Prints general arrays and shapes. */
final class ArrayNames {
  private static final int PRINTED_KEYS = 8;

  private ArrayNames() {}

  static String of(ArrayType array, Style style) {
    List<String> names = refinementNames(array, style);
    return names.isEmpty()
        ? baseName(array, style)
        : baseName(array, style) + "&" + String.join("&", names);
  }

  /** The array without the refinements that print as members of an intersection. */
  static String baseName(ArrayType array, Style style) {
    Type key = array.keyType();
    Type value = array.getIterableValueType();
    String prefix = array.marked(ArrayType.FILLED) && style != Style.TYPE_ONLY ? "non-empty-" : "";
    if (array.marked(ArrayType.SEQUENTIAL)) {
      return prefix + "list" + ArrayLikeType.parameters(style, Types.MIXED, value);
    }
    if (style == Style.TYPE_ONLY && array.flags() != 0) {
      return "array"
          + ArrayLikeType.parameters(
              style,
              key.generalize(Precision.LESS_SPECIFIC),
              value.generalize(Precision.LESS_SPECIFIC));
    }
    boolean vacant = key.isNever() && style != Style.PRECISE;
    return prefix
        + "array"
        + ArrayLikeType.parameters(
            style, vacant ? Types.MIXED : key, vacant && value.isNever() ? Types.MIXED : value);
  }

  static List<String> refinementNames(ArrayType array, Style style) {
    List<String> names = new ArrayList<>();
    if (style == Style.PRECISE) {
      for (HasOffsetType offset : MemberOrder.sorted(array.offsets())) {
        names.add(offset.print(style));
      }
      if (array.marked(ArrayType.OVERSIZED)) {
        names.add("oversized-array");
      }
    }
    return names;
  }

  static String of(ShapeType shape, Style style) {
    if (style == Style.TYPE_ONLY) {
      if ((shape.flags() & ShapeType.CALLED_LIST) != 0) {
        return shape.general().print(style);
      }
      return shape.size() == 0
          ? "array"
          : "array<"
              + style.print(shape.keyType())
              + ", "
              + style.print(shape.getIterableValueType())
              + ">";
    }
    boolean positional = shape.requiredCount() == shape.size();
    for (int i = 0; i < shape.size(); i++) {
      positional &= shape.key(i).intMin() == i;
    }
    String kind =
        ((shape.flags() & ShapeType.CALLED_FILLED) != 0 ? "non-empty-" : "")
            + ((shape.flags() & ShapeType.CALLED_LIST) != 0 ? "list" : "array");
    return kind
        + items(shape, style, positional, style == Style.VALUE ? PRINTED_KEYS : shape.size());
  }

  static String items(ShapeType shape, Style style, boolean positional, int limit) {
    StringJoiner out = new StringJoiner(", ", "{", shape.size() > limit ? ", ...}" : "}");
    for (int i = 0; i < Math.min(limit, shape.size()); i++) {
      out.add(
          (positional ? "" : Literals.key(shape.key(i)) + (shape.isOptional(i) ? "?: " : ": "))
              + style.print(shape.value(i)));
    }
    return out.toString();
  }
}
