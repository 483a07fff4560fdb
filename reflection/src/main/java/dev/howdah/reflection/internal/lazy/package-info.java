/** Values computed on first use, which remember the symbols that they looked up. */
package dev.howdah.reflection.internal.lazy;
