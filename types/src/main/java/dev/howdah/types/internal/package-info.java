/**
 * The implementations of {@code Type}, with a package for each kind. Each package uses only those
 * before it in this list, and makes any other type through {@code Types}:
 *
 * <ol>
 *   <li>{@code support}: PHP's treatment of numbers and strings
 *   <li>{@code base}: the roots. A {@code LeafType} answers for itself; any other type puts each
 *       question to its parts through {@code Lifting}.
 *   <li>{@code generic}, {@code callable}, {@code array}, {@code object}, {@code scalar}: the kinds
 *   <li>{@code compound}: unions and intersections
 *   <li>{@code operator}, {@code rewriting}: what the analyser computes with types
 * </ol>
 *
 * <p>This package itself holds the few algorithms that look at every kind.
 */
package dev.howdah.types.internal;
