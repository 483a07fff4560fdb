package dev.howdah.internal.rules.support.code;

import dev.howdah.event.InProperty;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the hooks that a property declares. */
public final class Hooks {
  private Hooks() {}

  public static boolean hasBody(PropertyHook hook) {
    return hook.body() != null || hook.expr() != null;
  }

  public static boolean any(InProperty property, Predicate<PropertyHook> test) {
    for (PropertyHook hook : property.hooks()) {
      if (test.test(hook)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the function is a hook of the property with this name. */
  public static boolean isHookOf(@Nullable Invokable function, String property) {
    return function != null
        && function.name().startsWith("$")
        && Naming.hookedProperty(function).equals(property);
  }

  /** Whether the fetch stands in a hook of its property, where it passes the hooks by. */
  public static boolean reachesBackingValue(Expr fetch, String property, Scope scope) {
    return isHookOf(scope.getFunction(), property) && Syntax.isOwnProperty(fetch, property);
  }

  /**
   * Whether it is the {@code parent::$name} through which a hook calls the one that it overrides.
   */
  public static boolean namesParentHooks(Node node, Scope scope) {
    return node instanceof StaticPropertyFetch fetch
        && fetch.classRef() instanceof Name owner
        && owner.isParent()
        && fetch.name() instanceof Identifier name
        && isHookOf(scope.getFunction(), name.name());
  }

  public static boolean isSetter(PropertyHook hook) {
    return Ascii.equalsLower(hook.name().name(), "set");
  }
}
