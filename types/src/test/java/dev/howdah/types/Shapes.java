package dev.howdah.types;

import static dev.howdah.types.Types.constantString;

/** Short ways to write shapes in tests. */
final class Shapes {
  private Shapes() {}

  static Type tuple(Type... values) {
    ShapeBuilder builder = ShapeBuilder.empty();
    for (Type value : values) {
      builder.set(null, value);
    }
    return builder.build();
  }

  /** Keys are separated by spaces, and an optional one ends in a question mark. */
  static Type shape(String keys, Type... values) {
    ShapeBuilder builder = ShapeBuilder.empty();
    int i = 0;
    for (String key : keys.split(" ", -1)) {
      builder.set(constantString(key.replace("?", "")), values[i++], key.endsWith("?"));
    }
    return builder.build();
  }
}
