package dev.howdah.internal.analysis;

import dev.howdah.internal.diagnostic.Finding;
import java.util.List;

/** What the rules and the collectors make of one file, and of the traits that its classes use. */
public record FileFindings(List<Finding> findings, List<CollectedValue<?>> collected) {}
