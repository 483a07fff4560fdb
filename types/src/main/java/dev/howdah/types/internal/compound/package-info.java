/** Unions and intersections, and the normalising of union, intersection and difference. */
package dev.howdah.types.internal.compound;
