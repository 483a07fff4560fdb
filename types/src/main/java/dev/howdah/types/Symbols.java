package dev.howdah.types;

import java.util.List;

/** How types reach declarations. Reflection implements it; names ignore ASCII case. */
public interface Symbols {
  /** The one handle for this spelling of a name, whether or not such a class exists. */
  ClassHandle classHandle(String name);

  /** The signatures of a function; empty when there is no such function. */
  List<Signature> functionSignatures(String name);
}
