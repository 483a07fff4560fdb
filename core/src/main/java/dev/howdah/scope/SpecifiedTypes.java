package dev.howdah.scope;

import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** What a condition reveals, as an immutable list of statements about expressions. */
public final class SpecifiedTypes {
  public static final SpecifiedTypes NONE = new SpecifiedTypes(List.of());

  private final List<Entry> entries;

  private SpecifiedTypes(List<Entry> entries) {
    this.entries = entries;
  }

  /** Adds that the expression has the type. It may be one that {@link Exprs} built. */
  public SpecifiedTypes is(Expr expr, Type type) {
    return with(new Entry(Relation.IS, expr, type));
  }

  public SpecifiedTypes isNot(Expr expr, Type type) {
    return with(new Entry(Relation.IS_NOT, expr, type));
  }

  /** {@link #is} when {@code positive}, and otherwise {@link #isNot}. */
  public SpecifiedTypes test(Expr expr, Type type, boolean positive) {
    return positive ? is(expr, type) : isNot(expr, type);
  }

  /** Adds that the expression now has the type, whatever it had before. */
  public SpecifiedTypes becomes(Expr expr, Type type) {
    return with(new Entry(Relation.BECOMES, expr, type));
  }

  /** Adds all that follows from the condition being truthy, or falsy. */
  public SpecifiedTypes condition(Expr condition, boolean truthy) {
    return with(new Entry(Relation.CONDITION, condition, Types.bool(truthy)));
  }

  public SpecifiedTypes and(SpecifiedTypes other) {
    List<Entry> all = new ArrayList<>(entries);
    all.addAll(other.entries);
    return new SpecifiedTypes(List.copyOf(all));
  }

  public List<Entry> entries() {
    return entries;
  }

  private SpecifiedTypes with(Entry entry) {
    return entries.isEmpty() ? new SpecifiedTypes(List.of(entry)) : and(NONE.with(entry));
  }

  /** How an entry's type bears on its expression. Later versions may add constants. */
  public enum Relation {
    IS,
    IS_NOT,
    BECOMES,
    CONDITION
  }

  /** One statement about an expression. */
  public static final class Entry {
    private final Relation relation;
    private final Expr expr;
    private final Type type;

    private Entry(Relation relation, Expr expr, Type type) {
      this.relation = relation;
      this.expr = expr;
      this.type = type;
    }

    public Relation relation() {
      return relation;
    }

    public Expr expr() {
      return expr;
    }

    public Type type() {
      return type;
    }
  }
}
