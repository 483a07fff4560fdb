/** Expressions back to source text, in the form that messages quote. */
package dev.howdah.php.internal.printer;
