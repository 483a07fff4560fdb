/** Ignore comments and {@code ignoreErrors} entries, and matching diagnostics against them. */
package dev.howdah.internal.ignore;
