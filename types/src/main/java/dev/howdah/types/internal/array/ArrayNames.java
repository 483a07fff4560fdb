package dev.howdah.types.internal.array;

import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.base.Literals;
import dev.howdah.types.internal.base.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Prints general arrays and shapes. */
public final class ArrayNames {
  private static final int PRINTED_KEYS = 8;

  private ArrayNames() {}

  static String of(ArrayType array, Style style) {
    List<String> names = refinementNames(array, style);
    return names.isEmpty()
        ? baseName(array, style)
        : baseName(array, style) + "&" + String.join("&", names);
  }

  /** The array without the refinements that print as members of an intersection. */
  public static String baseName(ArrayType array, Style style) {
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

  public static List<String> refinementNames(ArrayType array, Style style) {
    List<String> names = new ArrayList<>();
    if (style == Style.PRECISE) {
      List<HasOffsetType> offsets = new ArrayList<>(array.offsets());
      offsets.sort(Comparator.comparing(Style.VALUE::print, Literals::compare));
      for (HasOffsetType offset : offsets) {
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
      if (shape.marked(ShapeType.STATED_LIST)) {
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
        (shape.marked(ShapeType.STATED_FILLED) ? "non-empty-" : "")
            + (shape.marked(ShapeType.STATED_LIST) ? "list" : "array");
    return kind
        + items(shape, style, positional, style == Style.VALUE ? PRINTED_KEYS : shape.size());
  }

  public static String items(ShapeType shape, Style style, boolean positional, int limit) {
    StringJoiner out = new StringJoiner(", ", "{", shape.size() > limit ? ", ...}" : "}");
    for (int i = 0; i < Math.min(limit, shape.size()); i++) {
      out.add(
          (positional
                  ? ""
                  : Literals.key(shape.key(i), style) + (shape.isOptional(i) ? "?: " : ": "))
              + style.print(shape.value(i)));
    }
    return out.toString();
  }
}
