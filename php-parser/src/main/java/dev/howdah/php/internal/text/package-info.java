/** Byte strings and ASCII case folding, which the modules above share. */
package dev.howdah.php.internal.text;
