/** The values of cURL's options and information items. */
package dev.howdah.internal.knowledge.curl;
