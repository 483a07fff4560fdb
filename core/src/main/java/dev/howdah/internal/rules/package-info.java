/** The list of built-in rules. Each family has a package below. */
package dev.howdah.internal.rules;
