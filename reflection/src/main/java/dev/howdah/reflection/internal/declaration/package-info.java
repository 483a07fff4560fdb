/**
 * Summaries of what a file declares. They hold no bodies, so an edit inside one leaves them equal.
 */
package dev.howdah.reflection.internal.declaration;
