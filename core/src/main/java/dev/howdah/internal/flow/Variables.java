package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.types.Types;

/** Reads variables from a state, PHP's predefined ones included. */
public final class Variables {
  private static final Binding UNDEFINED = new Binding(Types.ERROR, Types.ERROR, false);
  private static final Binding UNKNOWN = new Binding(Types.MIXED, Types.MIXED, false);

  private Variables() {}

  public static Binding read(Key variable, State state) {
    Binding binding = state.get(variable);
    if (binding != null && (binding.certain() || !state.isOpen())) {
      return binding;
    }
    if (variable.kind() == Key.Kind.SUPERGLOBAL) {
      return Binding.of(Types.array(Types.ARRAY_KEY, Types.EXPLICIT_MIXED));
    }
    if (!state.isOpen()) {
      return UNDEFINED;
    }
    return switch (variable.name()) {
      case "argc" -> new Binding(Types.POSITIVE_INT, Types.POSITIVE_INT, false);
      case "argv" -> new Binding(Types.nonEmpty(Types.list(Types.STRING)), Types.ARRAY, false);
      default -> UNKNOWN;
    };
  }
}
