/** The command line, written against the public API alone. */
package dev.howdah.cli;
