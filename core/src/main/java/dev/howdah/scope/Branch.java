package dev.howdah.scope;

/** What is known of an expression's value when its consequences are asked for. */
public enum Branch {
  TRUTHY,
  FALSY,
  /** Only that it finished, as with an assertion that stands as a statement. */
  COMPLETED;

  public static Branch of(boolean truthy) {
    return truthy ? TRUTHY : FALSY;
  }

  public boolean truthy() {
    return this == TRUTHY;
  }

  public boolean falsy() {
    return this == FALSY;
  }
}
