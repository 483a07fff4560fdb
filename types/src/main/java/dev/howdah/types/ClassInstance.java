package dev.howdah.types;

import java.util.List;

/** A class together with the type arguments that one use of it has. Only Howdah implements it. */
public interface ClassInstance {
  ClassInfo info();

  /** As many as were written: none when a generic class is used bare. */
  List<Type> typeArguments();

  /** The call-site variance of each argument; empty when all are invariant. */
  List<Variance> variances();
}
