package dev.howdah.internal.rules.support.code;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** Finds the properties that a fetch means. */
public final class FetchedProperties {
  private FetchedProperties() {}

  /**
   * One for each name that an instance or static fetch can have; empty for any other expression.
   */
  public static List<PropertyReflection> of(Expr expr, Scope scope) {
    if (expr instanceof PropertyFetch fetch) {
      return find(scope.getType(fetch.receiver()), fetch.name(), scope);
    }
    if (expr instanceof StaticPropertyFetch fetch) {
      Type owner =
          fetch.classRef() instanceof Name name
              ? scope.resolveTypeByName(name)
              : scope.getType((Expr) fetch.classRef());
      return find(owner, fetch.name(), scope);
    }
    return List.of();
  }

  /** The names that a member's name, written out or computed, is known to have. */
  public static List<String> names(Node name, Scope scope) {
    return name instanceof Identifier identifier
        ? List.of(identifier.name())
        : scope.getType((Expr) name).getConstantStrings();
  }

  private static List<PropertyReflection> find(Type owner, Node name, Scope scope) {
    List<PropertyReflection> found = new ArrayList<>(1);
    for (String candidate : names(name, scope)) {
      PropertyReflection property = scope.findProperty(owner, candidate);
      if (property != null) {
        found.add(property);
      }
    }
    return found;
  }
}
