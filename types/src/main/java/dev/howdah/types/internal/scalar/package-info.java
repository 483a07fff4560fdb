/** Null, booleans, numbers, strings and resources. */
package dev.howdah.types.internal.scalar;
