/** Bytes to tokens, and the values of literals. */
package dev.howdah.php.internal.lexer;
