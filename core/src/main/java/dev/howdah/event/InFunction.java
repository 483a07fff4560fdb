package dev.howdah.event;

import dev.howdah.php.ast.FunctionLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Signature;
import org.jspecify.annotations.Nullable;

/** The start of a function, method, property hook, closure or arrow function, seen from inside. */
public interface InFunction extends Event {
  FunctionLike function();

  /** Null for a closure or an arrow function. */
  @Nullable Invokable reflection();

  /** Its declared signature; a closure's has the parameter types that its context gives. */
  Signature signature();
}
