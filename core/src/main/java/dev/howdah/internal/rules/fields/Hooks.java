package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.internal.text.Ascii;
import java.util.function.Predicate;

/** Questions about the hooks that a property declares. */
final class Hooks {
  private Hooks() {}

  static boolean hasBody(PropertyHook hook) {
    return hook.body() != null || hook.expr() != null;
  }

  static boolean any(InProperty property, Predicate<PropertyHook> test) {
    for (PropertyHook hook : property.hooks()) {
      if (test.test(hook)) {
        return true;
      }
    }
    return false;
  }

  static boolean isSetter(PropertyHook hook) {
    return Ascii.equalsLower(hook.name().name(), "set");
  }
}
