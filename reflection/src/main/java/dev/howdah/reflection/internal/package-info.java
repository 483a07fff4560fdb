/**
 * What the analyser gives reflection, and what it gets back beyond the exported look-ups. The work
 * is done in the packages below, each of which uses only those before it:
 *
 * <ol>
 *   <li>{@code lazy}, {@code builtin}, {@code declaration}, {@code provider}: the raw material
 *   <li>{@code doc}: the meaning of docblocks and type hints
 *   <li>{@code source}, {@code synthetic}, {@code binding}, {@code combined}, {@code member}:
 *       functions, constants and the forms that a member takes
 *   <li>{@code hierarchy}: classes
 *   <li>{@code project}: names
 * </ol>
 */
package dev.howdah.reflection.internal;
