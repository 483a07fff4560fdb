package dev.howdah.internal.flow;

import dev.howdah.php.ast.Expr;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The outcomes of a pass, by node id. Nodes without an id in this file go to a side table. */
public final class Facts {
  private final @Nullable Outcome[] byId;
  private final @Nullable Facts settled;
  private @Nullable IdentityHashMap<Expr, Outcome> others;

  /**
   * Makes an empty table.
   *
   * @param settled outcomes that a probe takes as they are, without evaluating their nodes again
   */
  Facts(int nodeCount, @Nullable Facts settled) {
    byId = new Outcome[nodeCount];
    this.settled = settled;
  }

  public @Nullable Outcome outcome(Expr expr) {
    int id = expr.id();
    if (id >= 0 && id < byId.length) {
      Outcome outcome = byId[id];
      return outcome != null && outcome.expr() == expr ? outcome : null;
    }
    return others == null ? null : others.get(expr);
  }

  @Nullable Outcome reusable(Expr expr) {
    return settled == null ? null : settled.outcome(expr);
  }

  void put(Outcome outcome) {
    int id = outcome.expr().id();
    if (id >= 0 && id < byId.length) {
      byId[id] = outcome;
    } else {
      if (others == null) {
        others = new IdentityHashMap<>(8);
      }
      others.put(outcome.expr(), outcome);
    }
  }
}
