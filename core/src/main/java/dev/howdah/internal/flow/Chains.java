package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.types.Types;

/** The links of a chain such as {@code $a?->b()->c[0]}, which one null can cut short. */
public final class Chains {
  private Chains() {}

  /** Evaluates one link, given the link before it as it is when the chain goes on. */
  public interface Link {
    Outcome evaluate(Outcome previous, State state);
  }

  /** Evaluates a link after {@code previous}, adding null to its type if the chain may be cut. */
  public static Outcome follow(Flow flow, Outcome previous, boolean nullsafe, Link link) {
    Outcome result = step(flow, previous, nullsafe, link);
    Key key = result.mayShortCircuit() ? result.after().keys().existing(result.expr()) : null;
    Binding remembered = key == null ? null : result.after().get(keyOfWhole(key, result.after()));
    return remembered == null ? result : result.typed(remembered);
  }

  /**
   * The key of a chain's value with the null of a short circuit, given the key of its last link.
   */
  public static Key keyOfWhole(Key link, State state) {
    return state.keys().derived("?->", link);
  }

  private static Outcome step(Flow flow, Outcome previous, boolean nullsafe, Link link) {
    if (nullsafe && !previous.type().isNull().no()) {
      return followIfNotNull(previous, link);
    }
    if (!previous.mayShortCircuit()) {
      return link.evaluate(previous, previous.after());
    }
    // The null of a cut chain never reaches this link, so no rule should see it there.
    Outcome going = flow.record(previous.unchained());
    Outcome result = link.evaluate(going, going.after());
    return result.orShortCircuit(
        result.after() == going.after()
            ? previous.after()
            : previous.after().merge(result.after()));
  }

  private static Outcome followIfNotNull(Outcome previous, Link link) {
    Outcome going = previous.unchained();
    Outcome present = going.typed(going.value().map(Types::removeNull));
    Key key = going.isUnrepeatable() ? null : going.after().keys().of(going.expr());
    State start =
        key == null || present.type().isError()
            ? going.after()
            : going.after().bind(key, present.value());
    Outcome result = link.evaluate(present, start);
    if (previous.type().isNull().yes()) {
      return result.typed(Types.NEVER, Types.NEVER).orShortCircuit(previous.after());
    }
    return result.orShortCircuit(
        result.after() == start ? previous.after() : previous.after().merge(result.after()));
  }
}
