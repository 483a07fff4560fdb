package dev.howdah.internal.flow.state;

/**
 * That a variable shares its value with another place, as after {@code $alias = &$holder}.
 *
 * @param marker bound in the states in which this holds, to the type of the holder's offset if
 *     there is one
 */
public record Reference(Key alias, Extent extent, Key holder, Key marker) {
  /** Which part of the holder the alias is. */
  public enum Extent {
    WHOLE,
    /** The item at one offset. */
    ITEM,
    /** Something within the item at one offset. */
    WITHIN_ITEM;

    /** What this part of an item, or of something within an item, is of the whole array. */
    public Extent within(Extent outer) {
      return this == WHOLE ? outer : WITHIN_ITEM;
    }
  }

  public Key otherSide(Key side) {
    return side == alias ? holder : alias;
  }
}
