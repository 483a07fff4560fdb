/** A parser of PCRE patterns, which rejects what PHP rejects and in its words. */
package dev.howdah.internal.knowledge.regex.syntax;
