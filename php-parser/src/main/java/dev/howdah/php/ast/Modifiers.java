package dev.howdah.php.ast;

import org.jspecify.annotations.Nullable;

/** The modifiers written on a declaration. {@code var} counts as none. */
public final class Modifiers {
  public static final Modifiers PUBLIC = new Modifiers(1 << 0);
  public static final Modifiers PROTECTED = new Modifiers(1 << 1);
  public static final Modifiers PRIVATE = new Modifiers(1 << 2);
  public static final Modifiers STATIC = new Modifiers(1 << 3);
  public static final Modifiers ABSTRACT = new Modifiers(1 << 4);
  public static final Modifiers FINAL = new Modifiers(1 << 5);
  public static final Modifiers READONLY = new Modifiers(1 << 6);
  public static final Modifiers PUBLIC_SET = new Modifiers(1 << 7);
  public static final Modifiers PROTECTED_SET = new Modifiers(1 << 8);
  public static final Modifiers PRIVATE_SET = new Modifiers(1 << 9);
  public static final Modifiers NONE = new Modifiers(0);

  private static final int VISIBILITY = PUBLIC.bits | PROTECTED.bits | PRIVATE.bits;
  private static final int SET_VISIBILITY = PUBLIC_SET.bits | PROTECTED_SET.bits | PRIVATE_SET.bits;

  private final int bits;

  private Modifiers(int bits) {
    this.bits = bits;
  }

  /** The union of these modifiers and the others. */
  public Modifiers with(Modifiers others) {
    return bits == 0 ? others : new Modifiers(bits | others.bits);
  }

  /** Whether all of the others were written. */
  public boolean contains(Modifiers others) {
    return (bits & others.bits) == others.bits;
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  /** Whether {@code public}, {@code protected} or {@code private} was written. */
  public boolean hasVisibility() {
    return (bits & VISIBILITY) != 0;
  }

  /** Whether a visibility for writing, such as {@code private(set)}, was written. */
  public boolean hasSetVisibility() {
    return (bits & SET_VISIBILITY) != 0;
  }

  /** Also true when no visibility was written. */
  public boolean isPublic() {
    return contains(PUBLIC) || !hasVisibility();
  }

  public boolean isProtected() {
    return contains(PROTECTED);
  }

  public boolean isPrivate() {
    return contains(PRIVATE);
  }

  public boolean isStatic() {
    return contains(STATIC);
  }

  public boolean isAbstract() {
    return contains(ABSTRACT);
  }

  public boolean isFinal() {
    return contains(FINAL);
  }

  public boolean isReadOnly() {
    return contains(READONLY);
  }

  public boolean isPublicSet() {
    return contains(PUBLIC_SET);
  }

  public boolean isProtectedSet() {
    return contains(PROTECTED_SET);
  }

  public boolean isPrivateSet() {
    return contains(PRIVATE_SET);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Modifiers that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }
}
