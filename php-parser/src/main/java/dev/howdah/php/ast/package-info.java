/**
 * The immutable syntax tree of PHP. New PHP versions add node classes and enum constants, so give
 * every switch over them a default.
 */
package dev.howdah.php.ast;
