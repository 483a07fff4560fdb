package dev.howdah.reflection;

import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import java.util.List;

/** A function or a method. */
public interface Invokable extends Declared {
  /** The signatures to choose from. Only built-ins have more than one. */
  List<Signature> variants();

  /**
   * The names that named arguments use, by position. The variants of a built-in may print others.
   */
  default List<String> parameterNames() {
    return signature().parameters().stream().map(Parameter::name).toList();
  }

  /** The first of its {@link #variants}. */
  default Signature signature() {
    return variants().get(0);
  }

  /** Yes when it is impure or returns void, no when it is declared pure, and otherwise maybe. */
  Trinary hasSideEffects();

  boolean returnsByReference();

  /** What the docblocks within its body can refer to. */
  DocScope docScope();
}
