package dev.howdah.internal.flow;

import dev.howdah.event.ImpurePoint;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one body does besides computing values, logged in order. The effects of any expression or
 * statement are the entries added while it was evaluated.
 */
public final class Effects {
  /** How it is known that an exception can arise. */
  public enum Evidence {
    /** The code raises it, and nothing else. */
    RAISED,
    /** A callee declares it, and may raise others too. */
    DECLARED,
    /** Nothing says what the code throws, so it may be anything. */
    ASSUMED
  }

  /** A place where an exception can arise. */
  public record Thrown(Node node, State state, Type type, Evidence evidence) {
    public boolean isExplicit() {
      return evidence != Evidence.ASSUMED;
    }

    /** Whether other exceptions than {@code type} may arise there too. */
    public boolean isOpen() {
      return evidence != Evidence.RAISED;
    }
  }

  /** A side effect; its description is only worded when a rule reports it. */
  public record Impurity(Node node, String identifier, Supplier<String> wording, boolean isCertain)
      implements ImpurePoint {
    public Impurity(Node node, String identifier, String description, boolean isCertain) {
      this(node, identifier, () -> description, isCertain);
    }

    @Override
    public String description() {
      return wording.get();
    }
  }

  /** A {@code return}, with its value if it has one. */
  public record Returned(ReturnStmt node, State state, @Nullable Outcome value) {}

  /** A {@code yield} or {@code yield from}, with the keys and values that it gives. */
  public record Yielded(Expr node, State state, Type key, Type value) {}

  /** A position in the log. */
  public record Mark(int thrown, int impurities, int returned, int yielded, int mutated) {}

  private final List<Thrown> thrown = new ArrayList<>();
  private final List<Impurity> impurities = new ArrayList<>();
  private final List<Returned> returned = new ArrayList<>();
  private final List<Yielded> yielded = new ArrayList<>();
  private final List<Key> mutated = new ArrayList<>();

  public List<Thrown> thrown() {
    return thrown;
  }

  public List<Impurity> impurities() {
    return impurities;
  }

  public List<Returned> returned() {
    return returned;
  }

  public List<Yielded> yielded() {
    return yielded;
  }

  /** The properties that were written, and the objects that impure methods were called on. */
  public List<Key> mutated() {
    return mutated;
  }

  public void add(Thrown point) {
    thrown.add(point);
  }

  public void add(Impurity impurity) {
    impurities.add(impurity);
  }

  public Mark mark() {
    return new Mark(
        thrown.size(), impurities.size(), returned.size(), yielded.size(), mutated.size());
  }

  public void rollBack(Mark mark) {
    truncate(thrown, mark.thrown);
    truncate(impurities, mark.impurities);
    truncate(returned, mark.returned);
    truncate(yielded, mark.yielded);
    truncate(mutated, mark.mutated);
  }

  /** Removes the throw points from this index on, and returns them. */
  public List<Thrown> takeThrown(int from) {
    List<Thrown> taken = new ArrayList<>(thrown.subList(from, thrown.size()));
    truncate(thrown, from);
    return taken;
  }

  private static void truncate(List<?> list, int size) {
    if (list.size() > size) {
      list.subList(size, list.size()).clear();
    }
  }
}
