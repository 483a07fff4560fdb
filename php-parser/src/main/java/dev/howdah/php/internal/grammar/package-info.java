/**
 * Recursive descent from tokens to the tree, with recovery in half-typed code. It starts at {@code
 * FileGrammar}.
 */
package dev.howdah.php.internal.grammar;
