/** The numbering of nodes, without which no syntax tree can be built. */
package dev.howdah.php.internal.tree;
