/** The results of the {@code preg_*} functions, and the shapes of their matches. */
package dev.howdah.internal.knowledge.regex;
