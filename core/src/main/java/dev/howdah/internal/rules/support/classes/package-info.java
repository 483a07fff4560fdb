/** Checks on the names of classes, and questions about their ancestors. */
package dev.howdah.internal.rules.support.classes;
