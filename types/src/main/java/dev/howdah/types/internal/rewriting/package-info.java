/** Substitution and widening, as the modules above ask for them. */
package dev.howdah.types.internal.rewriting;
