package dev.howdah.internal.diagnostic;

import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.SourceUnit;
import org.jspecify.annotations.Nullable;

/**
 * A rule's finding, placed in a file.
 *
 * @param syntax the tree of {@code unit}, which is the trait's file for a finding within a trait
 * @param traitContext {@code class Foo} or {@code anonymous class} within a trait; otherwise null
 * @param start the byte offset at which the offending code starts
 */
public record Finding(
    SourceUnit unit,
    PhpFile syntax,
    @Nullable String traitContext,
    int line,
    int start,
    int end,
    String identifier,
    String message,
    @Nullable String tip,
    boolean canBeIgnored) {}
