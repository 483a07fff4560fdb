package dev.howdah.internal.knowledge.callback;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions and methods that call or wrap a callable. */
public final class CallbackExtensions {
  private CallbackExtensions() {}

  public static List<CallExtension> all() {
    return List.of(new CallUserFuncExtension(), new ClosureMethodsExtension());
  }
}
