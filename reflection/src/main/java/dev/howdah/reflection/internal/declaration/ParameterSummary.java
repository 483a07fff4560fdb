package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.TypeHint;
import org.jspecify.annotations.Nullable;

/** A parameter as written. */
public record ParameterSummary(
    String name,
    @Nullable TypeHint type,
    boolean byReference,
    boolean variadic,
    @Nullable Expr defaultValue) {}
