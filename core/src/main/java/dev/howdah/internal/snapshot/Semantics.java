package dev.howdah.internal.snapshot;

import dev.howdah.internal.analysis.FileAnalyser;
import dev.howdah.reflection.internal.ProjectReflection;

/** The meaning of one set of declarations, with the engine that analyses code against it. */
public record Semantics(ProjectReflection reflection, FileAnalyser analyser) {}
