package dev.howdah.php.internal.lexer;

/** The versions at which the same text changed its meaning. */
public final class PhpVersionIds {
  public static final int PHP_7_2 = 70200;
  public static final int PHP_7_4 = 70400;
  public static final int PHP_8_0 = 80000;
  public static final int PHP_8_1 = 80100;
  public static final int PHP_8_5 = 80500;

  private PhpVersionIds() {}
}
