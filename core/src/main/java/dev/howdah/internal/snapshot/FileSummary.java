package dev.howdah.internal.snapshot;

import dev.howdah.reflection.internal.SymbolKey;
import java.util.Map;

/**
 * What must be known of a version of a file to tell whom a change of it concerns.
 *
 * @param content the hash of its bytes
 * @param isValid whether it could be read and has no syntax errors
 */
public record FileSummary(long content, boolean isValid, Map<SymbolKey, Long> fingerprints) {}
