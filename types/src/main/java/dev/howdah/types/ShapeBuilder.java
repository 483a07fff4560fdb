package dev.howdah.types;

import org.jspecify.annotations.Nullable;

/** Builds an array type. */
public final class ShapeBuilder {
  private ShapeBuilder() {}

  public static ShapeBuilder empty() {
    throw new UnsupportedOperationException();
  }

  public static ShapeBuilder from(ArrayShape shape) {
    throw new UnsupportedOperationException();
  }

  public ShapeBuilder set(@Nullable Type key, Type value, boolean optional) {
    throw new UnsupportedOperationException();
  }

  public ShapeBuilder set(@Nullable Type key, Type value) {
    throw new UnsupportedOperationException();
  }

  public ShapeBuilder unpack(Type iterable, boolean keepStringKeys) {
    throw new UnsupportedOperationException();
  }

  public ShapeBuilder degrade() {
    throw new UnsupportedOperationException();
  }

  public Type build() {
    throw new UnsupportedOperationException();
  }
}
