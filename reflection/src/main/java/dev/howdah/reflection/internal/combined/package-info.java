/** The members of unions and intersections. */
package dev.howdah.reflection.internal.combined;
