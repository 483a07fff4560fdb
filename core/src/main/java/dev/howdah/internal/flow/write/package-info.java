/** Stores to variables, offsets and properties. */
package dev.howdah.internal.flow.write;
