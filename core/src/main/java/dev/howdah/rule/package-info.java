/** Checks on nodes, on events and across files, and the findings that they make. */
package dev.howdah.rule;
