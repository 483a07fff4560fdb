/** The entries of a baseline, and its NEON and PHP text. */
package dev.howdah.internal.baseline;
