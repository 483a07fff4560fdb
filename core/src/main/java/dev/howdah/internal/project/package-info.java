/** Layouts, files and snapshots of a project, and the way from its files' outcomes to a result. */
package dev.howdah.internal.project;
