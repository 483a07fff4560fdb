/** Findings and their places in source text. */
package dev.howdah.internal.diagnostic;
