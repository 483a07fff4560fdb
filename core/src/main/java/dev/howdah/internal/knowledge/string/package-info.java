/** The results of the string functions. */
package dev.howdah.internal.knowledge.string;
