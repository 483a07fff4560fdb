/**
 * The lexer, grammars, node implementations and printers of docblocks. Parsing starts at {@code
 * DocEngine}.
 */
package dev.howdah.phpdoc.internal;
