package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.ThrowPoint;
import dev.howdah.php.ast.Node;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.BiConsumer;

/** The exceptions that a body is known to throw, apart from those that any call might. */
final class ExplicitThrows {
  private ExplicitThrows() {}

  /** Passes each class of exception to the action, with the node that throws it. */
  static void forEach(FunctionBody body, BiConsumer<Type, Node> action) {
    for (ThrowPoint point : body.throwPoints()) {
      if (point.isExplicit()) {
        Types.flatten(point.type()).forEach(thrown -> action.accept(thrown, point.node()));
      }
    }
  }
}
