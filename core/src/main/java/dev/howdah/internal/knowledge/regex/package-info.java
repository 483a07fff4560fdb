/** A parser of PCRE patterns, and the shapes of their matches. */
package dev.howdah.internal.knowledge.regex;
