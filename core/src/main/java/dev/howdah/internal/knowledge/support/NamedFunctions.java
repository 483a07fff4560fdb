package dev.howdah.internal.knowledge.support;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Callee;
import java.util.List;

/** An extension for the built-in functions whose names it is given. */
public abstract class NamedFunctions implements CallExtension {
  private final List<Callee> callees;

  protected NamedFunctions(String... names) {
    callees = List.copyOf(Callee.functions(names));
  }

  @Override
  public final List<Callee> callees() {
    return callees;
  }
}
