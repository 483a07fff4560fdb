/**
 * Which files make up a project, and where the symbols of those that are only scanned are found.
 */
package dev.howdah.internal.layout;
