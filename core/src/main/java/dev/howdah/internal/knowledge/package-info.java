/**
 * The list of extensions that model built-in functions where a signature cannot. Each family has a
 * package below.
 */
package dev.howdah.internal.knowledge;
