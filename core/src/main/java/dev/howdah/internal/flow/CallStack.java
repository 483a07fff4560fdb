package dev.howdah.internal.flow;

import dev.howdah.php.ast.CallLike;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls whose arguments are being evaluated, from the innermost outwards. Immutable. */
record CallStack(CallLike call, @Nullable CallStack outer) {
  static List<CallLike> toList(@Nullable CallStack stack) {
    List<CallLike> calls = new ArrayList<>();
    for (CallStack level = stack; level != null; level = level.outer) {
      calls.add(level.call);
    }
    return Collections.unmodifiableList(calls);
  }
}
