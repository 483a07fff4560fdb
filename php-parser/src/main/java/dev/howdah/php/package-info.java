/** The way from PHP source to a syntax tree and back. Start at {@link dev.howdah.php.PhpParser}. */
package dev.howdah.php;
