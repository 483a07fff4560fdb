/** Objects, {@code static}, and {@code iterable}, half of which is an object. */
package dev.howdah.types.internal.object;
