package dev.howdah.types;

import dev.howdah.types.internal.array.ShapeDraft;
import org.jspecify.annotations.Nullable;

/**
 * Builds an array type as PHP builds an array. It stays a shape until a key is unknown or there are
 * more than 256.
 */
public final class ShapeBuilder {
  private final ShapeDraft draft;

  private ShapeBuilder(ShapeDraft draft) {
    this.draft = draft;
  }

  public static ShapeBuilder empty() {
    return new ShapeBuilder(new ShapeDraft());
  }

  /** Starts with the items of a shape, which stays as it is. */
  public static ShapeBuilder from(ArrayShape shape) {
    return new ShapeBuilder(new ShapeDraft(shape));
  }

  /**
   * Writes an item, coercing its key; a null key appends. An optional write may not have happened.
   */
  public ShapeBuilder set(@Nullable Type key, Type value, boolean optional) {
    draft.set(key, value, optional);
    return this;
  }

  /** Writes an item that is certain to be there. */
  public ShapeBuilder set(@Nullable Type key, Type value) {
    return set(key, value, false);
  }

  /** Adds the items of {@code ...$iterable}; string keys are kept from PHP 8.1 on. */
  public ShapeBuilder unpack(Type iterable, boolean keepStringKeys) {
    draft.unpack(iterable, keepStringKeys);
    return this;
  }

  /**
   * Makes the result a general array of the keys and values, as when items repeat an unknown number
   * of times.
   */
  public ShapeBuilder degrade() {
    draft.degrade();
    return this;
  }

  /** The array so far; the builder can go on. */
  public Type build() {
    return draft.build();
  }
}
