/** Paths, path patterns and file contents, independent of the platform and its charset. */
package dev.howdah.internal.io;
