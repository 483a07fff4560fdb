/**
 * The way from docblock text to a tree and back. Start at {@link dev.howdah.phpdoc.PhpDocParser}.
 */
package dev.howdah.phpdoc;
