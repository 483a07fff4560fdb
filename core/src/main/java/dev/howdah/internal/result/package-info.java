/** The way from the outcomes of a snapshot's files to what the public API returns. */
package dev.howdah.internal.result;
