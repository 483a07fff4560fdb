package dev.howdah.internal.rules.support.classes;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;

/** The methods that PHP gives to enums. */
public final class EnumMethodNames {
  private EnumMethodNames() {}

  public static boolean isProvided(ClassReflection owner, String method) {
    return owner.isEnum()
        && (Ascii.equalsLower(method, "cases")
            || (owner.backingType() != null
                && (Ascii.equalsLower(method, "from") || Ascii.equalsLower(method, "tryfrom"))));
  }
}
