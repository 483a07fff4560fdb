/**
 * Functions and global constants as they are declared, with what the members of classes share with
 * them.
 */
package dev.howdah.reflection.internal.source;
