/** Runs a check of a class's docblock on classes, on traits and on the users of traits. */
package dev.howdah.internal.rules.support.classdoc;
