/**
 * The symbol tables of one snapshot: which declaration each name means, and what constants are
 * worth.
 */
package dev.howdah.reflection.internal.project;
