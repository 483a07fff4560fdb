package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.TypeHint;
import org.jspecify.annotations.Nullable;

/** A global constant, class constant or enum case as written. Only a pure case has no value. */
public record ConstantSummary(
    Header header, @Nullable TypeHint type, @Nullable Expr value, boolean enumCase) {}
