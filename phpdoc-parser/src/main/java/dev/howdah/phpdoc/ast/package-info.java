/**
 * The immutable syntax tree of a docblock. Only the parser implements its nodes, and later versions
 * may add nodes and methods.
 */
package dev.howdah.phpdoc.ast;
