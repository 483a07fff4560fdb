package dev.howdah.extension;

import java.util.List;

/** Knowledge about calls of certain functions, methods or static methods. */
public interface CallExtension extends Extension {
  List<Callee> callees();
}
