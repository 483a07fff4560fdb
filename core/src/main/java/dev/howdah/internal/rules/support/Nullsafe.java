package dev.howdah.internal.rules.support;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import org.jspecify.annotations.Nullable;

/** Questions about {@code ?->} chains. */
public final class Nullsafe {
  private Nullsafe() {}

  /** Whether a {@code ?->} can cut the evaluation of this expression short. */
  public static boolean occursIn(Node node) {
    Node link = node;
    while (link != null) {
      if ((link instanceof PropertyFetch fetch && fetch.nullsafe())
          || (link instanceof MethodCall call && call.nullsafe())) {
        return true;
      }
      link = previousLink(link);
    }
    return false;
  }

  /** What a fetch or call is applied to; null at the start of a chain. */
  public static @Nullable Node previousLink(Node node) {
    if (node instanceof PropertyFetch fetch) {
      return fetch.receiver();
    } else if (node instanceof MethodCall call) {
      return call.receiver();
    } else if (node instanceof ArrayDimFetch fetch) {
      return fetch.array();
    } else if (node instanceof StaticCall call) {
      return call.classRef();
    }
    return node instanceof StaticPropertyFetch fetch ? fetch.classRef() : null;
  }
}
