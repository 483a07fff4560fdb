/** Questions about a position in a file: its type, its declaration and its references. */
package dev.howdah.internal.query;
