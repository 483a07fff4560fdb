/** Callable types, and the signatures that they share with closures. */
package dev.howdah.types.internal.callable;
