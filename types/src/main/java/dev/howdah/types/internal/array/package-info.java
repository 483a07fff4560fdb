/**
 * General arrays, shapes and known offsets. The two forms of array turn into each other, so they
 * share a package.
 */
package dev.howdah.types.internal.array;
