/**
 * The immutable syntax tree of a docblock. Only the parser implements these interfaces, and later
 * versions may add nodes and methods.
 */
package dev.howdah.phpdoc.ast;
