package dev.howdah.internal.snapshot;

import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * All that the analysis of a file read. Its outcome holds for as long as these stay the same.
 *
 * @param content the hash of the file itself
 * @param symbols those that it looked up, the missing ones too
 * @param trees the files of the traits that it would walk, each with its hash, or with 0 if it had
 *     no tree
 * @param probes the paths that it checked for a file, each with the answer
 */
public record FileInputs(
    long content, Set<SymbolKey> symbols, Map<Path, Long> trees, Map<Path, Boolean> probes) {}
