package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the property that a fetch means. */
public final class Properties {
  private Properties() {}

  /** The property of an evaluated instance or static fetch, when its name is known. */
  public static @Nullable PropertyReflection of(Flow flow, Outcome fetch) {
    Expr expr = fetch.expr();
    if (!(expr instanceof PropertyFetch) && !(expr instanceof StaticPropertyFetch)) {
      return null;
    }
    List<String> names = names(nameNode(expr), fetch::part);
    return names.size() == 1
        ? find(flow, ownerType(flow, expr, fetch.after(), fetch::part), names.get(0), fetch.after())
        : null;
  }

  public static @Nullable PropertyReflection find(Flow flow, Type owner, String name, State state) {
    return flow.reflection().findProperty(owner, name, state.frame().self());
  }

  public static Node nameNode(Expr fetch) {
    return fetch instanceof PropertyFetch instance
        ? instance.name()
        : ((StaticPropertyFetch) fetch).name();
  }

  /** The names that a member's name may have; empty when they are unknown. */
  private static List<String> names(Node name, Function<Expr, Outcome> outcomes) {
    return name instanceof Identifier identifier
        ? List.of(identifier.name())
        : outcomes.apply((Expr) name).type().getConstantStrings();
  }

  private static Type ownerType(
      Flow flow, Expr fetch, State state, Function<Expr, Outcome> outcomes) {
    if (fetch instanceof PropertyFetch instance) {
      return outcomes.apply(instance.receiver()).type();
    }
    Node owner = ((StaticPropertyFetch) fetch).classRef();
    return owner instanceof Name name
        ? ClassNames.receiverType(flow, name, state.frame())
        : ClassNames.objectsOf(outcomes.apply((Expr) owner).type());
  }
}
