/** The results and exceptions of JSON encoding and decoding. */
package dev.howdah.internal.knowledge.json;
