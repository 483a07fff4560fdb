package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.TypeHint;
import org.jspecify.annotations.Nullable;

/**
 * A property as written.
 *
 * @param virtual whether it has hooks and none of them uses a stored value
 */
public record PropertySummary(
    Header header,
    @Nullable TypeHint type,
    boolean hasDefaultValue,
    boolean promoted,
    boolean virtual,
    @Nullable FunctionSummary getHook,
    @Nullable FunctionSummary setHook) {}
