/** Rules on the make-up of files, classes, enums and attributes. */
package dev.howdah.internal.rules.structure;
