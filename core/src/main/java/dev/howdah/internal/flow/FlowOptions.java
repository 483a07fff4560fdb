package dev.howdah.internal.flow;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parameters that change what the engine infers.
 *
 * @param terminatingFunctions lower-case names of functions that never return
 * @param terminatingMethods the classes, by lower-case method name, on which it never returns
 */
public record FlowOptions(
    boolean implicitThrows,
    boolean treatPhpDocTypesAsCertain,
    boolean rememberPossiblyImpureValues,
    boolean keepLoopInitialAssignments,
    boolean keepAlwaysIterableForeach,
    boolean keepBlockVariables,
    boolean constantPaths,
    Set<String> terminatingFunctions,
    Map<String, List<String>> terminatingMethods,
    int minPhpVersion,
    int maxPhpVersion) {}
