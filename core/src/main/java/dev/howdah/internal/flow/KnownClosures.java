package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Type;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the closure values of a file come from, which their types do not say. A value is recognised
 * by the identity of its type, which lasts while it is only copied.
 */
public final class KnownClosures {
  /**
   * What running a closure literal does to the variables around it.
   *
   * @param frame where it stands, since its keys mean other variables elsewhere
   * @param written what it may store in the variables that it captures by reference
   */
  public record Literal(Frame frame, Effects effects, Map<Key, Binding> written) {}

  private final IdentityHashMap<Type, Literal> literals = new IdentityHashMap<>(4);
  private final IdentityHashMap<Type, Invokable> callees = new IdentityHashMap<>(4);

  public void add(Type closure, Literal literal) {
    literals.put(closure, literal);
  }

  /** Notes the closure that {@code callee(...)} makes. */
  public void add(Type closure, Invokable callee) {
    callees.put(closure, callee);
  }

  /** Null unless it is a literal that stands in this body. */
  public @Nullable Literal literal(Type closure, Frame frame) {
    Literal literal = literals.get(closure);
    return literal != null
            && literal.frame.keys() == frame.keys()
            && literal.frame.node() == frame.node()
        ? literal
        : null;
  }

  public @Nullable Invokable callee(Type closure) {
    return callees.get(closure);
  }
}
