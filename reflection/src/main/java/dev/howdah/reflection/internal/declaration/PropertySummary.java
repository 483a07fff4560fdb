package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.TypeHint;
import org.jspecify.annotations.Nullable;

/**
 * A property as written.
 *
 * @param virtual whether it has hooks and none of them uses a stored value
 * @param assigned what the constructor assigns, if the property is private and has no native type
 */
public record PropertySummary(
    Header header,
    @Nullable TypeHint type,
    Start start,
    boolean virtual,
    @Nullable Expr assigned,
    @Nullable FunctionSummary getHook,
    @Nullable FunctionSummary setHook) {
  /** Where a property's first value comes from. */
  public enum Start {
    UNSET,
    DEFAULT_VALUE,
    PROMOTED
  }

  public boolean promoted() {
    return start == Start.PROMOTED;
  }
}
