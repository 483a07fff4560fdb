package dev.howdah.internal.ignore;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An ignored diagnostic.
 *
 * @param tagOffset where the tag of the comment starts, or -1 if no comment hides it
 */
public record HiddenDiagnostic(
    PlacedDiagnostic diagnostic,
    Cause cause,
    Optional<Path> causeFile,
    int causeLine,
    Optional<String> reason,
    int tagOffset)
    implements IgnoredDiagnostic {}
