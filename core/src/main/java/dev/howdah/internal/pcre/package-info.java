/** Users' PCRE patterns, translated to run on Java's engine. */
package dev.howdah.internal.pcre;
