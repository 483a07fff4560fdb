package dev.howdah.internal.analysis;

import dev.howdah.rule.Collected;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A collector's value with its place. It refers to no syntax tree, so it can outlive one.
 *
 * @param collector the name of the collector's class
 */
public record CollectedValue<V>(
    String collector,
    V value,
    Path file,
    Path analysedFile,
    @Nullable String traitContext,
    int line,
    int start,
    int end)
    implements Collected<V> {}
