package dev.howdah.internal.flow.call;

import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.KnownClosures;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What calling a callable value does, as far as its origin is known. */
final class Callbacks {
  private Callbacks() {}

  /** The state once the value may have been called. A closure literal outdates what it changes. */
  static State afterRun(Flow flow, Type callable, State before) {
    KnownClosures.Literal literal = flow.knownClosures().literal(callable, before.frame());
    if (literal == null) {
      return before;
    }
    State state = before;
    for (Key key : literal.effects().mutated()) {
      state = key.isVariable() ? state.forgetContents(key) : state.assign(key, null);
    }
    for (Map.Entry<Key, Binding> written : literal.written().entrySet()) {
      Binding current = state.get(written.getKey());
      if (current != null) {
        state =
            state.assign(written.getKey(), current.union(written.getValue(), state.keys().memo()));
      }
    }
    return state;
  }

  /**
   * A closure's type names only its explicit exceptions, so this logs that its body may throw
   * others too.
   */
  static void logUndeclaredThrows(Flow flow, Node node, Type callable, State state) {
    KnownClosures.Literal literal = flow.knownClosures().literal(callable, state.frame());
    for (Effects.Thrown thrown :
        literal == null ? List.<Effects.Thrown>of() : literal.effects().thrown()) {
      if (!thrown.isExplicit()) {
        flow.mayThrowAnything(node, state);
        return;
      }
    }
  }

  /** The function or method that the value stands for; null when that is unknown. */
  static @Nullable Invokable callee(Flow flow, Type callable, State state) {
    String function = callable.stringValue();
    if (function != null) {
      return flow.reflection().findFunction(function);
    }
    if (!callable.isConstantArray().yes()) {
      return flow.knownClosures().callee(callable);
    }
    String method = callable.getOffsetValueType(Types.constantInt(1)).stringValue();
    Type owner = ClassNames.objectsOf(callable.getOffsetValueType(Types.constantInt(0)));
    return method == null
        ? null
        : flow.reflection().findMethod(owner, method, state.frame().self());
  }
}
